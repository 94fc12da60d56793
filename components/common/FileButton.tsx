import type { VNode } from 'preact';

interface Props {
  label: string;
  accept?: string;
  onFile(file: File): void;
}

export function takeFile(input: HTMLInputElement, onFile: (file: File) => void): void {
  const [file] = input.files ?? [];
  // Choosing the same file again, after fixing it, must count as a change.
  input.value = '';
  if (file) onFile(file);
}

export function FileButton({ label, accept, onFile }: Props): VNode {
  return (
    <label class="button file-button">
      {label}
      <input type="file" accept={accept} title="" onChange={({ currentTarget }) => takeFile(currentTarget, onFile)} />
    </label>
  );
}
