import { gather } from '@/lib/core/streams/gather';
import { MAX_SEGMENTS } from '@/lib/core/streams/resource';
import { Failure } from '@/lib/core/util/failure';
import type { TrackReadOptions } from '../container';
import { ignoreDamage } from '../damage';
import { type Extent, type MergedRange, mergeExtents } from './merge-extents';
import type { ByteSource } from './read-ahead';

/** The first cues are handed over after this many requests, which is about a screenful. */
const OPENING_RANGES = 16;

interface ExtentReader<Part extends Extent, Item> extends Omit<TrackReadOptions, 'onOpening'> {
  /** `bytes` is short where the file ends early. The extent counts as missing if this rejects for damage. */
  parse(bytes: Uint8Array, part: Part): Promise<Item>;
  onOpening?(firstItems: Item[]): void;
}

/**
 * Fetches and parses extents that are scattered through a file, and returns the items in the file's order.
 * @throws If a limit is exceeded, if the signal is aborted, or if every request fails.
 */
export async function readExtents<Part extends Extent, Item>(
  source: ByteSource,
  extents: readonly Part[],
  { parse, onProgress, onOpening, signal }: ExtentReader<Part, Item>,
): Promise<{ items: Item[]; missing: number }> {
  const ranges = mergeExtents(extents);
  if (ranges.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
  const opening: Item[][] = [];
  let settled = 0;
  let settledOfOpening = 0;

  async function load({ offset, size, parts }: MergedRange<Part>): Promise<Item[]> {
    const bytes = await source.read(offset, size);
    const items: Item[] = [];
    for (const part of parts) {
      const start = part.offset - offset;
      const item = await parse(bytes.subarray(start, start + part.size), part).catch(ignoreDamage);
      if (item !== undefined) items.push(item);
    }
    return items;
  }

  function report(index: number): void {
    onProgress?.(++settled / ranges.length);
    const completesOpening = index < OPENING_RANGES && ++settledOfOpening === OPENING_RANGES;
    if (completesOpening && settled < ranges.length) onOpening?.(opening.flat());
  }

  const loaded = await gather([...ranges.entries()], async ([index, range]) => {
    if (signal?.aborted) return [];
    try {
      const items = await load(range);
      if (index < OPENING_RANGES) opening[index] = items;
      return items;
    } finally {
      if (!signal?.aborted) report(index);
    }
  }).finally(() => signal?.throwIfAborted());
  const items = loaded.flat();
  return { items, missing: extents.length - items.length };
}
