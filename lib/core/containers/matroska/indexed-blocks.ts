import type { TrackReadOptions } from '../container';
import type { ByteSource } from '../file/read-ahead';
import { readExtents } from '../file/read-extents';
import { TextBudget } from '../limits';
import { type Block, MAX_BLOCK_BYTES, readBlock, trackNumberOf } from './blocks';
import type { IndexEntry } from './cue-index';
import { type ElementHeader, headerAt, invalidElement } from './ebml';
import { ID } from './ids';

/** A cluster's header is an id of four bytes, and a size of one to eight. */
const MIN_CLUSTER_HEADER_BYTES = 5;
const SIZE_LENGTHS = 8;
/** The index does not give a block's size. A block that is longer than this costs a second request. */
const USUAL_BLOCK_BYTES = 512;

/** Fetches only the blocks that the index lists for a track. */
export function readIndexedBlocks(
  file: ByteSource,
  track: { number: number; entries: readonly IndexEntry[] },
  options: Omit<TrackReadOptions, 'onOpening'> & { onOpening(firstBlocks: Block[]): void },
): Promise<{ items: Block[]; missing: number }> {
  const budget = new TextBudget();
  const unique = new Map(track.entries.map((entry) => [entry.position, entry]));
  const extents = [...unique.values()].map((entry) => ({
    ...entry,
    offset: entry.position + MIN_CLUSTER_HEADER_BYTES,
    size: USUAL_BLOCK_BYTES,
  }));
  return readExtents(file, extents, {
    ...options,
    async parse(bytes, { offset, time, duration }) {
      const { id, start, end } = findBlock(bytes, track.number);
      budget.spend(end - start);
      options.signal?.throwIfAborted();
      const body = end <= bytes.length ? bytes.subarray(start, end) : await file.read(offset + start, end - start);
      const block = body.length === end - start ? readBlock(id, body) : undefined;
      if (!block) throw invalidElement();
      return { ...block, time, duration: block.duration ?? duration };
    },
  });
}

/**
 * Tries each length that the cluster's header may have, since fetching that header would double the requests.
 * A group is preferred, because it has more bytes that must be right, and so is less likely to appear by chance.
 */
function findBlock(bytes: Uint8Array, number: number): ElementHeader {
  const candidates = Array.from({ length: SIZE_LENGTHS }, (_, offset) => headerAt(bytes, offset) ?? [])
    .flat()
    .filter(({ start, end }) => end - start <= MAX_BLOCK_BYTES)
    .filter(({ id, start, end }) => trackNumberOf(id, bytes.subarray(start, end)) === number);
  const found = candidates.find(({ id }) => id === ID.BlockGroup) ?? candidates[0];
  if (!found) throw invalidElement();
  return found;
}
