/** A run of bytes in a file. */
export interface Extent {
  offset: number;
  size: number;
}

/** One request, and the extents that its answer holds. */
export interface MergedRange<Part extends Extent> extends Extent {
  parts: Part[];
}

/** The bytes between extents that may be fetched to save requests: a share of the stretch that they lie in. */
const GAP_SHARE = 0.025;
const MIN_GAP_BUDGET = 64 * 1024;
/** A longer gap takes more time to download than a request of its own does. */
const MAX_GAP_BYTES = 128 * 1024;
const MAX_RANGE_BYTES = 1024 * 1024;

/** Joins extents across the shortest gaps first, which saves the most requests for the bytes that it wastes. */
export function mergeExtents<Part extends Extent>(extents: readonly Part[]): MergedRange<Part>[] {
  const sorted = extents.toSorted((a, b) => a.offset - b.offset);
  const bridged = gapsToBridge(sorted);
  const ranges: MergedRange<Part>[] = [];
  for (const [index, part] of sorted.entries()) {
    const last = ranges.at(-1);
    const end = part.offset + part.size;
    if (last && bridged.has(index) && end - last.offset <= Math.max(MAX_RANGE_BYTES, last.size)) {
      last.size = Math.max(last.size, end - last.offset);
      last.parts.push(part);
    } else {
      ranges.push({ offset: part.offset, size: part.size, parts: [part] });
    }
  }
  return ranges;
}

/** Returns the indices of the extents that are to be joined to the one before. */
function gapsToBridge(sorted: readonly Extent[]): Set<number> {
  const first = sorted[0]?.offset ?? 0;
  let reached = first;
  const gaps = sorted.map(({ offset, size }, index) => {
    const bytes = Math.max(0, offset - reached);
    reached = Math.max(reached, offset + size);
    return { index, bytes };
  });
  let budget = Math.max(MIN_GAP_BUDGET, (reached - first) * GAP_SHARE);
  const bridged = new Set<number>();
  for (const { index, bytes } of gaps.sort((a, b) => a.bytes - b.bytes)) {
    budget -= bytes;
    if (budget < 0 || bytes > MAX_GAP_BYTES) break;
    bridged.add(index);
  }
  return bridged;
}
