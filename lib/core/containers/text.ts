import { decodeAs } from '@/lib/core/transcript/encoding/text-decoder';
import { canonicalLanguage } from '@/lib/core/util/languages';

const MAX_LANGUAGE_LENGTH = 64;
const decoder = new TextDecoder();

/** Decodes UTF-8 up to the first zero byte, with which containers end or pad their strings. */
export function utf8(bytes: Uint8Array = new Uint8Array()): string {
  const end = bytes.indexOf(0);
  return decoder.decode(end < 0 ? bytes : bytes.subarray(0, end));
}

/** Returns undefined unless the bytes begin with a byte-order mark of UTF-16. */
export function markedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeAs(bytes, 'utf-16be');
  return bytes[0] === 0xff && bytes[1] === 0xfe ? decodeAs(bytes, 'utf-16le') : undefined;
}

/** Turns `deu` and `ger` into `de`. The result is empty for an invalid code, and for ID3's `XXX` and ISO's `und`. */
export function trackLanguage(code: string): string {
  const tag = code.length > MAX_LANGUAGE_LENGTH ? undefined : canonicalLanguage(code);
  return !tag || tag === 'und' || tag === 'xxx' ? '' : tag;
}
