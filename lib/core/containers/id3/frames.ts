import { typeAt } from '@/lib/core/streams/media/boxes';
import type { ByteSource } from '../file/read-ahead';

/** A run of frames or of fields: a tag, or the body of one frame. */
export interface Stretch {
  source: ByteSource;
  start: number;
  end: number;
}

export interface TagFormat {
  version: 3 | 4;
  /** In version 4 the tag's header can say this for all of its frames. */
  isUnsynchronised: boolean;
}

export const HEADER_BYTES = 10;
const MAX_FRAMES = 20_000;
/** An unsynchronised frame is fetched to be restored. In a chapter, the title comes before a picture of this size. */
const MAX_RESTORED_BYTES = { CHAP: 8 * 1024, other: 1024 * 1024 };
/** The bits of a frame's second byte of flags. A frame that is compressed or encrypted is unreadable. */
const FLAGS = {
  3: { unreadable: 0xc0, group: 0x20, unsynchronised: 0, length: 0 },
  4: { unreadable: 0x0c, group: 0x40, unsynchronised: 0x02, length: 0x01 },
};

/** Yields the frames with the given ids. Others, such as a cover picture, are passed over without being fetched. */
export async function* framesOf(
  { source, start, end }: Stretch,
  { version, isUnsynchronised }: TagFormat,
  ids: readonly string[],
  maxFrames = MAX_FRAMES,
): AsyncGenerator<{ id: string; body: Stretch }, undefined> {
  const bits = FLAGS[version];
  for (let offset = start, count = 0; offset + HEADER_BYTES <= end && count < maxFrames; count++) {
    const header = await source.read(offset, HEADER_BYTES);
    const id = typeAt(header, 0);
    // Padding ends the frames, and so does damage.
    if (header.length < HEADER_BYTES || !/^[A-Z0-9]{3}[A-Z0-9 ]$/.test(id)) return;
    const flags = header[9] ?? 0;
    const bodyStart = offset + HEADER_BYTES;
    offset = Math.min(end, bodyStart + sizeAt(header, 4, version === 4));
    if (!ids.includes(id) || flags & bits.unreadable) continue;
    const stored = { source, start: bodyStart, end: offset };
    const mustRestore = isUnsynchronised || flags & bits.unsynchronised;
    const body = mustRestore ? await restore(stored, MAX_RESTORED_BYTES[id === 'CHAP' ? id : 'other']) : stored;
    yield { id, body: { ...body, start: body.start + (flags & bits.group ? 1 : 0) + (flags & bits.length ? 4 : 0) } };
  }
}

/** A synchsafe size has seven bits in each byte. Some taggers write a plain one there, which shows in an eighth bit. */
export function sizeAt(bytes: Uint8Array, offset: number, isSynchsafe: boolean): number {
  const digits = bytes.subarray(offset, offset + 4);
  const base = isSynchsafe && digits.every((digit) => digit < 0x80) ? 0x80 : 0x100;
  return digits.reduce((size, digit) => size * base + digit, 0);
}

export function bytesOf({ source, start, end }: Stretch, maxBytes: number): Promise<Uint8Array> {
  return source.read(start, Math.max(0, Math.min(end - start, maxBytes)));
}

/** Undoes unsynchronisation, which puts a zero after each 0xFF so that no player takes the tag for sound. */
export async function restore(stretch: Stretch, maxBytes: number): Promise<Stretch> {
  const stored = await bytesOf(stretch, maxBytes);
  const bytes = stored.filter((byte, index) => byte !== 0 || stored[index - 1] !== 0xff);
  const source: ByteSource = { read: async (offset, length) => bytes.subarray(offset, offset + length) };
  return { source, start: 0, end: bytes.length };
}
