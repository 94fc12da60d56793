import { unzlibSync } from 'fflate';
import { concatenate } from '@/lib/core/util/bytes';
import { logError } from '@/lib/core/util/log';
import type { TextBudget } from '../limits';
import { childOf, childrenOf, uintIn } from './ebml';
import { ID } from './ids';

/** One step of compression, and the parts of a track that it was applied to. */
export interface Compression {
  scope: number;
  undo(bytes: Uint8Array): Uint8Array | undefined;
}

export const SCOPE = { blocks: 1, codecPrivate: 2 };
const ALGORITHM = { zlib: 0, headerStripping: 3 };
const MAX_STEPS = 4;
/** The most that deflate can compress by. A block of the largest size thus inflates to about the limit on text. */
const MAX_RATIO = 1032;
const MAX_DEFLATED_BYTES = 64 * 1024;

/** The steps in the order in which they are undone. Undefined if the track is encrypted, or packed in another way. */
export function compressionsOf(trackEntry: Uint8Array): Compression[] | undefined {
  const steps: (Compression & { order: number })[] = [];
  for (const encoding of childrenOf(childOf(trackEntry, ID.ContentEncodings), ID.ContentEncoding)) {
    const undo = uintIn(encoding, ID.ContentEncodingType)
      ? undefined
      : undoOf(childOf(encoding, ID.ContentCompression));
    if (!undo || steps.length === MAX_STEPS) return undefined;
    const scope = uintIn(encoding, ID.ContentEncodingScope) ?? SCOPE.blocks;
    steps.push({ undo, scope, order: uintIn(encoding, ID.ContentEncodingOrder) ?? 0 });
  }
  return steps.sort((a, b) => b.order - a.order);
}

/** Returns undefined for damage. A step that fails is charged the most that it can have inflated before it did. */
export function decompress(
  bytes: Uint8Array,
  steps: readonly Compression[],
  scope: number,
  budget: TextBudget,
): Uint8Array | undefined {
  let packed = bytes;
  for (const { undo } of steps.filter((step) => step.scope & scope)) {
    const unpacked = undo(packed);
    budget.spend(unpacked?.length ?? (packed.length > MAX_DEFLATED_BYTES ? 0 : packed.length * MAX_RATIO));
    if (!unpacked) return undefined;
    packed = unpacked;
  }
  return packed;
}

function undoOf(compression: Uint8Array | undefined): Compression['undo'] | undefined {
  const algorithm = uintIn(compression, ID.ContentCompAlgo) ?? ALGORITHM.zlib;
  if (algorithm === ALGORITHM.zlib) return inflate;
  const header = childOf(compression, ID.ContentCompSettings) ?? new Uint8Array();
  return algorithm === ALGORITHM.headerStripping ? (bytes) => concatenate([header, bytes]) : undefined;
}

function inflate(bytes: Uint8Array): Uint8Array | undefined {
  if (bytes.length > MAX_DEFLATED_BYTES) return undefined;
  try {
    return unzlibSync(bytes);
  } catch (error) {
    logError(error);
    return undefined;
  }
}
