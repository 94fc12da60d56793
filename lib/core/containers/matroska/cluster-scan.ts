import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { FileScan } from '../file/file-scan';
import type { RangedFile } from '../file/ranged-file';
import { TextBudget } from '../limits';
import { type Block, MAX_BLOCK_BYTES, readBlock, trackNumberOf } from './blocks';
import { type ElementHeader, headerAt, MAX_HEADER_BYTES, uintOf } from './ebml';
import { ID } from './ids';
import type { Segment } from './segment';

/** A step fetches more than the longest block, so that each one advances. */
const STEP_BYTES = 4 * MAX_BLOCK_BYTES;
const CLUSTER_ID = [0x1f, 0x43, 0xb6, 0x75] as const;

/**
 * Goes through every cluster, and keeps the blocks of all text tracks. It steps into a cluster instead of reading it
 * whole, so a cluster may be of any size, or of an unknown one.
 */
export class ClusterScan extends FileScan {
  readonly #file: RangedFile;
  readonly #end: number;
  readonly #tracks: Map<number, { blocks: Block[]; missing: number }>;
  readonly #budget = new TextBudget();
  #offset: number;
  #cluster = { time: 0, end: 0 };
  #blockCount = 0;
  /** How many stretches of the file were skipped for damage, each of which may have held text of any track. */
  #gaps = 0;
  #isLost = false;

  constructor(file: RangedFile, segment: Segment, numbers: number[]) {
    super();
    this.#file = file;
    this.#offset = segment.offsets.get(ID.Cluster) ?? segment.start;
    this.#end = segment.end;
    this.#tracks = new Map(numbers.map((number) => [number, { blocks: [], missing: 0 }]));
  }

  /** What has been found so far. */
  blocksOf(number: number): { items: Block[]; missing: number } {
    const { blocks = [], missing = 0 } = this.#tracks.get(number) ?? {};
    return { items: blocks, missing: missing + this.#gaps };
  }

  protected get share(): number {
    return this.#offset / (this.#file.size ?? this.#end);
  }

  protected async step(): Promise<void> {
    const origin = this.#offset;
    const bytes = await this.#file.read(origin, Math.min(STEP_BYTES, this.#end - origin));
    const isLast = bytes.length < STEP_BYTES;
    // A header that begins before this point is not cut off by the end of the step.
    const stop = isLast ? bytes.length : bytes.length - MAX_HEADER_BYTES;
    while (this.#offset - origin < stop) {
      const at = this.#offset - origin;
      const next = this.#isLost ? this.#findCluster(bytes, at, stop) : this.#readElement(bytes, at, origin);
      if (next === undefined) break;
      this.#offset = origin + next;
    }
    if (!isLast) return;
    const fileEnd = Math.min(origin + bytes.length, this.#file.size ?? Infinity);
    const isCutOff = Number.isFinite(this.#end)
      ? fileEnd < this.#end && this.#offset !== this.#end
      : this.#offset !== fileEnd;
    if (isCutOff && !this.#isLost) this.#gaps++;
    this.isDone = true;
  }

  /** Returns where the next element begins, or undefined if this one needs bytes of the next step. */
  #readElement(bytes: Uint8Array, at: number, origin: number): number | undefined {
    const header = headerAt(bytes, at);
    if (header?.id === ID.Cluster) {
      this.#cluster = { time: 0, end: origin + header.end };
      return header.start;
    }
    const parentEnd = origin + at < this.#cluster.end ? this.#cluster.end : this.#end;
    if (!header || header.end === Infinity || origin + header.end > parentEnd) {
      this.#gaps++;
      this.#isLost = true;
      return at + 1;
    }
    const { id, start, end } = header;
    if (id !== ID.Timestamp && id !== ID.BlockGroup && id !== ID.SimpleBlock) return end;
    if (end > bytes.length && end - start <= MAX_BLOCK_BYTES) return undefined;
    if (id === ID.Timestamp) this.#cluster.time = uintOf(bytes.subarray(start, end));
    else this.#keepIfText(header, bytes.subarray(start, end));
    return end;
  }

  #keepIfText({ id, start, end }: ElementHeader, body: Uint8Array): void {
    const track = this.#tracks.get(trackNumberOf(id, body) ?? 0);
    if (!track) return;
    const block = end - start <= MAX_BLOCK_BYTES ? readBlock(id, body) : undefined;
    if (!block) {
      track.missing++;
      return;
    }
    this.#budget.spend(body.length);
    if (++this.#blockCount > LIMITS.cues) throw new Failure('tooManyCues');
    track.blocks.push({ ...block, time: this.#cluster.time + block.time });
  }

  /** After damage, the id of a cluster is the only thing that is long enough to be recognised. */
  #findCluster(bytes: Uint8Array, from: number, stop: number): number {
    for (let at = bytes.indexOf(CLUSTER_ID[0], from); at >= 0 && at < stop; at = bytes.indexOf(CLUSTER_ID[0], at + 1)) {
      if (!CLUSTER_ID.every((byte, index) => bytes[at + index] === byte)) continue;
      this.#isLost = false;
      return at;
    }
    return stop;
  }
}
