import { childOf, uintIn, vintAt } from './ebml';
import { ID } from './ids';

/** Times are in the segment's units. */
export interface Block {
  time: number;
  duration: number | undefined;
  data: Uint8Array;
  addition: Uint8Array | undefined;
}

/** No subtitle is longer than this, though a drawing in ASS may be. */
export const MAX_BLOCK_BYTES = 512 * 1024;
const LACING_FLAGS = 0x06;

/** The beginning of the body is enough. Returns undefined unless the element is a `SimpleBlock` or a `BlockGroup`. */
export function trackNumberOf(id: number, body: Uint8Array): number | undefined {
  const block = blockIn(id, body);
  return block && vintAt(block, 0)?.value;
}

/**
 * Returns a copy of a block, whose time counts from its cluster's. The result is undefined for damage, and for lacing,
 * which cannot give its frames a time each and so is not used for subtitles.
 */
export function readBlock(id: number, body: Uint8Array): Block | undefined {
  const block = blockIn(id, body);
  const start = block && vintAt(block, 0)?.end;
  if (!block || !start) return undefined;
  const [high = 0, low = 0, flags = LACING_FLAGS] = block.subarray(start, start + 3);
  if (flags & LACING_FLAGS) return undefined;
  const group = id === ID.BlockGroup ? body : undefined;
  const addition = childOf(group, ID.BlockAdditions, ID.BlockMore, ID.BlockAdditional);
  return {
    // The shifts keep the sign of the 16 bits.
    time: ((high << 24) >> 16) | low,
    duration: uintIn(group, ID.BlockDuration),
    data: new Uint8Array(block.subarray(start + 3)),
    addition: addition && new Uint8Array(addition),
  };
}

function blockIn(id: number, body: Uint8Array): Uint8Array | undefined {
  if (id === ID.BlockGroup) return childOf(body, ID.Block);
  return id === ID.SimpleBlock ? body : undefined;
}
