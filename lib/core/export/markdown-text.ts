import { runningText } from '@/lib/core/passages/join-text';

/** Escapes what is markup anywhere, and what is markup at the start of a line. Addresses must not become links either. */
export function escaped(text: string): string {
  return runningText([text])
    .replace(/[\\`*_[\]<>&|~#$@]|:(?=\/\/)|(?<=\bwww)\./gi, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

/** With no address, it is the label alone. */
export function markdownLink(label: string, href: string | undefined): string {
  const url = href?.replace(/[()<>\\\s]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return url ? `[${label}](${url})` : label;
}
