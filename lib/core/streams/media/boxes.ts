import { Failure } from '@/lib/core/util/failure';

export interface Mp4Box {
  /** Where the box begins in the bytes that hold it. */
  offset: number;
  body: Uint8Array;
}

const FIRST_BOXES = new Set(['ftyp', 'styp', 'moov', 'moof', 'sidx', 'emsg', 'prft', 'free']);

/** The first byte is the top byte of a box's size. Requiring 0 rules out text that has "free" at offset 4. */
export function isMp4(bytes: Uint8Array): boolean {
  return bytes[0] === 0 && FIRST_BOXES.has(typeAt(bytes, 4));
}

export function typeAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

/** `start` and `end` are those of the body. The end is `Infinity` for a box that runs to the end of what holds it. */
export function boxHeaderAt(bytes: Uint8Array, offset: number): { type: string; start: number; end: number } {
  const header = new Cursor(bytes, offset);
  const shortSize = header.uint32();
  header.skip(4);
  // A size of 1 means that a 64-bit size follows, and 0 that the box runs to the end.
  const end = offset + (shortSize === 1 ? header.uint64() : shortSize || Infinity);
  if (end < header.offset) throw invalidBox();
  return { type: typeAt(bytes, offset + 4), start: header.offset, end };
}

/** Returns the boxes at a path of nested types. The last box may be truncated, as in the first bytes of a segment. */
export function boxesAt(bytes: Uint8Array, type: string, ...inner: string[]): Mp4Box[] {
  const boxes: Mp4Box[] = [];
  for (let offset = 0; offset + 8 <= bytes.length; ) {
    const header = boxHeaderAt(bytes, offset);
    if (header.type === type) boxes.push({ offset, body: bytes.subarray(header.start, header.end) });
    offset = header.end;
  }
  const [next, ...rest] = inner;
  return next ? boxes.flatMap(({ body }) => boxesAt(body, next, ...rest)) : boxes;
}

/** Opens a box whose body begins with a version and flags. */
export function openFullBox(box: Mp4Box | undefined): { version: number; flags: number; fields: Cursor } {
  if (!box) throw invalidBox();
  const fields = new Cursor(box.body);
  const word = fields.uint32();
  return { version: word >>> 24, flags: word & 0xffffff, fields };
}

export function invalidBox(): Failure {
  return new Failure('malformed', 'an MP4 box is not valid');
}

/** Reads big-endian fields one after another. */
export class Cursor {
  constructor(
    private readonly bytes: Uint8Array,
    public offset = 0,
  ) {}

  skip(count: number): this {
    this.offset += count;
    return this;
  }

  take(count: number): Uint8Array {
    if (this.offset + count > this.bytes.length) throw invalidBox();
    this.offset += count;
    return this.bytes.subarray(this.offset - count, this.offset);
  }

  uint(byteCount: number): number {
    if (this.offset + byteCount > this.bytes.length) throw invalidBox();
    let value = 0;
    for (let left = byteCount; left > 0; left--) value = value * 256 + (this.bytes[this.offset++] ?? 0);
    return value;
  }

  uint32(): number {
    return this.uint(4);
  }

  int32(): number {
    return this.uint32() | 0;
  }

  uint64(): number {
    return this.uint32() * 2 ** 32 + this.uint32();
  }
}
