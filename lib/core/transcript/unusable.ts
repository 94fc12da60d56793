import { detectUtf16, HEAD_BYTES } from './encoding/detect';
import { decodeAs } from './encoding/text-decoder';
import { rootName } from './syntax/xml';

const HTML_ROOTS = new Set('html head body title meta link style script div p pre h1 center table iframe'.split(' '));

/** Recognises files that are not text by their first bytes alone, so that a video is refused before it is decoded. */
export function nonTextKind(bytes: Uint8Array): 'pdf' | 'binary' | undefined {
  const head = decodeAs(bytes.subarray(0, HEAD_BYTES), detectUtf16(bytes) ?? 'windows-1252');
  if (/^\s*%PDF-/.test(head)) return 'pdf';
  // An archive or a video may hold captions as plain text, but its own binary header comes first.
  const content = withoutPadding(head);
  const isBinary = countControls(content.slice(0, 32)) >= 4 || countControls(content) > content.length / 16;
  return isBinary || (head && !content) ? 'binary' : undefined;
}

export function isHtml(text: string): boolean {
  return /^\s*<!doctype html/i.test(text) || HTML_ROOTS.has(rootName(text)?.toLowerCase() ?? '');
}

/** Drops the zeros of an interrupted download and the end-of-file mark of DOS. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}

function countControls(text: string): number {
  return [...text].filter((character) => character < ' ' && !'\t\n\v\f\r\x1b'.includes(character)).length;
}
