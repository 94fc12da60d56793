export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // No event tells when the browser has taken the data.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
