import { LIMITS } from '@/lib/core/util/limits';
import type { ByteSource } from '../file/read-ahead';
import { childrenOf, headerAt, uintIn } from './ebml';
import { ID } from './ids';
import { elementAt, type Segment } from './segment';

/** Where a block is, according to the `Cues` element. */
export interface IndexEntry {
  time: number;
  duration: number | undefined;
  /** The offset of the block in the file, less the length of its cluster's header, which the index does not give. */
  position: number;
}

/** The entries of each track whose blocks are all listed, by the track's number. */
export type CueIndex = Map<number, IndexEntry[]>;

/** The index of a long film with forty subtitle tracks has some 2 MB. */
const MAX_INDEX_BYTES = 16 * 1024 * 1024;

/**
 * Nothing in a file says that its index is complete. But the muxers that list every subtitle, such as mkvmerge and
 * ffmpeg, give each one's duration and its place in the cluster, and those that list only points to seek to do not.
 */
export async function readCueIndex(source: ByteSource, segment: Segment, numbers: number[]): Promise<CueIndex> {
  const index: CueIndex = new Map(numbers.map((number) => [number, []]));
  for (const point of childrenOf(await readWholeIndex(source, segment), ID.CuePoint)) {
    const time = uintIn(point, ID.CueTime);
    for (const positions of childrenOf(point, ID.CueTrackPositions)) {
      const number = uintIn(positions, ID.CueTrack) ?? 0;
      const entries = index.get(number);
      if (!entries) continue;
      const cluster = uintIn(positions, ID.CueClusterPosition);
      const relative = uintIn(positions, ID.CueRelativePosition);
      if (time === undefined || cluster === undefined || relative === undefined) index.delete(number);
      else
        entries.push({
          time,
          duration: uintIn(positions, ID.CueDuration),
          position: segment.start + cluster + relative,
        });
      if (entries.length > LIMITS.cues) index.delete(number);
    }
  }
  return new Map([...index].filter(([, entries]) => entries.some(({ duration }) => duration !== undefined)));
}

/** A part of an index is of no use, since it would pass for a complete one. */
async function readWholeIndex(source: ByteSource, segment: Segment): Promise<Uint8Array | undefined> {
  const element = await elementAt(source, segment.offsets.get(ID.Cues));
  if (element?.id !== ID.Cues || element.end - element.start > MAX_INDEX_BYTES) return undefined;
  const body = await source.read(element.start, element.end - element.start);
  let header = headerAt(body, 0);
  while (header && header.end < body.length) header = headerAt(body, header.end);
  return header?.end === element.end - element.start ? body : undefined;
}
