const REVOKE_DELAY_MS = 60_000;

export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // No event reports when the browser has read the data.
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_DELAY_MS);
}
