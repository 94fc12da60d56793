import { Failure } from '@/lib/core/util/failure';
import { utf8 } from '../text';

/** `start` and `end` are those of the element's body. The end is `Infinity` if the size is unknown. */
export interface ElementHeader {
  id: number;
  start: number;
  end: number;
}

export const MAX_HEADER_BYTES = 12;
const NO_BYTES = new Uint8Array();

/**
 * Reads an integer whose leading zeros give its length. A value of all ones stands for unknown, and gives `Infinity`.
 */
export function vintAt(bytes: Uint8Array, offset: number): { value: number; end: number } | undefined {
  const first = bytes[offset];
  if (!first) return undefined;
  const length = Math.clz32(first) - 23;
  const end = offset + length;
  if (end > bytes.length) return undefined;
  let value = first & (0xff >> length);
  let isUnknown = value === 0xff >> length;
  for (let at = offset + 1; at < end; at++) {
    value = value * 256 + (bytes[at] ?? 0);
    isUnknown &&= bytes[at] === 0xff;
  }
  return { value: isUnknown ? Infinity : value, end };
}

/** Returns undefined if the header is invalid or cut off. */
export function headerAt(bytes: Uint8Array, offset: number): ElementHeader | undefined {
  const id = vintAt(bytes, offset);
  const size = id && id.end - offset <= 4 ? vintAt(bytes, id.end) : undefined;
  if (!id || !size) return undefined;
  // An id keeps the bit that marks its length.
  return { id: id.value + 2 ** (7 * (id.end - offset)), start: size.end, end: size.end + size.value };
}

/** Yields the bodies of the children with an id, up to any damage. The last may be truncated. */
export function* childrenOf(parent: Uint8Array | undefined, id: number): Generator<Uint8Array, undefined> {
  const bytes = parent ?? NO_BYTES;
  for (let header = headerAt(bytes, 0); header; header = headerAt(bytes, header.end)) {
    if (header.id === id) yield bytes.subarray(header.start, header.end);
  }
}

/** Returns the body of the first element at a path of nested ids. */
export function childOf(parent: Uint8Array | undefined, ...path: number[]): Uint8Array | undefined {
  return path.reduce((bytes, id) => childrenOf(bytes, id).next().value, parent);
}

export function uintOf(body: Uint8Array): number {
  return body.subarray(0, 8).reduce((value, byte) => value * 256 + byte, 0);
}

export function uintIn(parent: Uint8Array | undefined, id: number): number | undefined {
  const body = childOf(parent, id);
  return body && uintOf(body);
}

export function stringIn(parent: Uint8Array | undefined, id: number): string | undefined {
  const body = childOf(parent, id);
  return body && utf8(body);
}

export function invalidElement(): Failure {
  return new Failure('malformed', 'a Matroska element is not valid');
}
