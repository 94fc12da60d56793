import { decodeAs } from '@/lib/core/transcript/encoding/text-decoder';
import { markedUtf16 } from '../text';

export const LATIN_1 = 0;
const MARKED_UTF16 = 1;
/** By the number that a frame gives. Where UTF-16 lacks its byte-order mark, it was written on Windows. */
const ENCODINGS = ['windows-1252', 'utf-16le', 'utf-16be', 'utf-8'];

/** Reads a frame's fields one after another. Past the end, numbers are 0 and strings are empty. */
export class Fields {
  offset = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.#bytes.length;
  }

  take(count: number): Uint8Array {
    this.offset += count;
    return this.#bytes.subarray(this.offset - count, this.offset);
  }

  uint(byteCount: number): number {
    return this.take(byteCount).reduce((value, byte) => value * 256 + byte, 0);
  }

  /** Reads up to a terminator, which is two bytes long in UTF-16. */
  string(encoding: number): string {
    const label = ENCODINGS[encoding] ?? 'utf-8';
    const width = label.startsWith('utf-16') ? 2 : 1;
    let end = this.offset;
    while (this.#bytes[end] || this.#bytes[end + width - 1]) end += width;
    const bytes = this.take(end - this.offset);
    this.offset += width;
    return (encoding === MARKED_UTF16 ? markedUtf16(bytes) : undefined) ?? decodeAs(bytes, label);
  }
}
