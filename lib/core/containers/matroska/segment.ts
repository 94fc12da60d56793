import { ignoreDamage } from '../damage';
import type { ByteSource } from '../file/read-ahead';
import { childrenOf, type ElementHeader, headerAt, invalidElement, MAX_HEADER_BYTES, uintIn } from './ebml';
import { ID } from './ids';

/** The element that holds everything else. Positions in a file count from its `start`. */
export interface Segment extends ElementHeader {
  /** The offset of the first element with each id. */
  offsets: Map<number, number>;
}

const MAX_LEADING_ELEMENTS = 64;
const MAX_SEEK_HEADS = 4;
/** A second `SeekHead` may list every cluster. What else it lists is usually at its beginning or in the first. */
const MAX_SEEK_HEAD_BYTES = 256 * 1024;
const SOUGHT_IDS = new Set<number>([ID.Info, ID.Tracks, ID.Chapters, ID.Cues]);

/** Finds the elements before the first cluster by walking, and those after it by the `SeekHead`. */
export async function readSegment(source: ByteSource): Promise<Segment> {
  const segment = { ...(await findSegment(source)), offsets: new Map<number, number>() };
  const seekHeads = new Set<number>();
  let offset = segment.start;
  for (let count = 0; count < MAX_LEADING_ELEMENTS && offset < segment.end; count++) {
    const element = await elementAt(source, offset);
    if (!element) break;
    if (!segment.offsets.has(element.id)) segment.offsets.set(element.id, offset);
    if (element.id === ID.SeekHead && seekHeads.size < MAX_SEEK_HEADS) seekHeads.add(offset);
    if (element.id === ID.Cluster) break;
    offset = element.end;
  }
  // A set's iterator also visits what is added on the way, and each entry once.
  for (const seekHead of seekHeads) {
    const body = await bodyAt(source, seekHead, ID.SeekHead, MAX_SEEK_HEAD_BYTES).catch(ignoreDamage);
    for (const seek of childrenOf(body, ID.Seek)) {
      const id = uintIn(seek, ID.SeekID) ?? 0;
      const target = segment.start + (uintIn(seek, ID.SeekPosition) ?? Infinity);
      if (id === ID.SeekHead && seekHeads.size < MAX_SEEK_HEADS) seekHeads.add(target);
      else if (SOUGHT_IDS.has(id) && !segment.offsets.has(id)) segment.offsets.set(id, target);
    }
  }
  return segment;
}

/** Returns the body of an element, or only the beginning of a long one. Undefined if another element is there. */
export async function bodyAt(
  source: ByteSource,
  offset: number | undefined,
  id: number,
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  const element = await elementAt(source, offset);
  return element?.id === id ? source.read(element.start, Math.min(element.end - element.start, maxBytes)) : undefined;
}

export async function elementAt(source: ByteSource, offset = Infinity): Promise<ElementHeader | undefined> {
  const header = Number.isSafeInteger(offset) ? headerAt(await source.read(offset, MAX_HEADER_BYTES), 0) : undefined;
  return header && { id: header.id, start: offset + header.start, end: offset + header.end };
}

async function findSegment(source: ByteSource): Promise<ElementHeader> {
  let element = await elementAt(source, 0);
  for (let count = 0; element && count < MAX_LEADING_ELEMENTS; count++) {
    if (element.id === ID.Segment) return element;
    element = await elementAt(source, element.end);
  }
  throw invalidElement();
}
