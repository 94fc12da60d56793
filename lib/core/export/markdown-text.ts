import { runningText } from '@/lib/core/passages/join-text';

/** Escapes inline markup, and markup at the start of a line. URLs are escaped too, so that they do not become links. */
export function escapeMarkdown(text: string): string {
  return runningText([text])
    .replace(/[\\`*_[\]<>&|~#$@]|:(?=\/\/)|(?<=\bwww)\./gi, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

/** Returns the label alone if there is no URL. */
export function markdownLink(label: string, href: string | undefined): string {
  const url = href?.replace(/[()<>\\\s]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return url ? `[${label}](${url})` : label;
}
