import { refuse } from '../refuse';
import { guessCodePage, type LanguageHints } from './guess';
import { decodeAs, encodingName } from './text-decoder';

export interface Decoded {
  text: string;
  encoding: string;
  isGuess: boolean;
}

export const HEAD_BYTES = 4096;

/** Detects UTF-16 by its byte-order mark, or else by the zero bytes beside the digits that every caption file has. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const mark = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (mark === 'fffe0000' || mark === '0000feff') refuse('unknownEncoding', 'UTF-32');
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const pairs = Math.floor(Math.min(bytes.length, HEAD_BYTES) / 2);
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at] && !bytes[at + 1]) littleEndian++;
    if (!bytes[at] && bytes[at + 1]) bigEndian++;
  }
  if (littleEndian > pairs / 8 && littleEndian > bigEndian * 4) return 'utf-16le';
  if (bigEndian > pairs / 8 && bigEndian > littleEndian * 4) return 'utf-16be';
  return undefined;
}

/** Decodes by the best evidence: the user's choice, the file's own marks, valid UTF-8, and last a guess. */
export function decode(bytes: Uint8Array, options: LanguageHints & { encoding?: string }): Decoded {
  const decodedAs = (encoding: string, isGuess = false): Decoded => ({
    text: decodeAs(bytes, encoding),
    encoding,
    isGuess,
  });
  if (options.encoding) return decodedAs(encodingName(options.encoding) ?? refuse('unknownEncoding', options.encoding));
  const wide = detectUtf16(bytes);
  if (wide) return decodedAs(wide);
  const utf8 = decodedAs('utf-8');
  // ISO-2022-JP is made of ASCII bytes, so only its escape sequence gives it away.
  if (utf8.text.includes('\x1b$B')) return decodedAs('iso-2022-jp', true);
  if (!utf8.text.includes('\ufffd') || isValidUtf8(bytes)) return utf8;
  if (isMostlyIntact(utf8.text)) return { ...utf8, isGuess: true };
  const declared = declaredEncoding(utf8.text);
  return declared ? decodedAs(declared) : decodedAs(guessCodePage(bytes, options), true);
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A file that is cut off or has a stray byte is still UTF-8. Legacy text forms valid sequences only by chance. */
function isMostlyIntact(text: string): boolean {
  let intact = 0;
  let broken = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 0xfffd) broken++;
    else if (unit > 0x7f) intact++;
  }
  return intact >= broken * 3;
}

/**
 * Returns the code page that an XML declaration names. A claim of Unicode is ignored, since the caller has already
 * ruled that out.
 */
function declaredEncoding(text: string): string | undefined {
  const label = /^\s*<\?xml[^>]{1,40}encoding=["']([\w-]+)/.exec(text)?.[1];
  const encoding = label && encodingName(label);
  return encoding?.startsWith('utf-') ? undefined : encoding;
}
