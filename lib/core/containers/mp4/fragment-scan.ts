import { boxesAt, type Mp4Box } from '@/lib/core/streams/media/boxes';
import { fragmentsOf, type Mp4Fragment } from '@/lib/core/streams/media/samples';
import { defaultsOf, type Mp4Track } from '@/lib/core/streams/media/tracks';
import { MAX_SEGMENTS } from '@/lib/core/streams/resource';
import { Failure } from '@/lib/core/util/failure';
import { ignoreDamage, unlessDamaged } from '../damage';
import { FileScan } from '../file/file-scan';
import type { RangedFile } from '../file/ranged-file';
import { type ByteSource, ReadAhead } from '../file/read-ahead';
import { TextBudget } from '../limits';
import { boxAt, childrenOf } from './file-boxes';
import type { TextTrak } from './text-trak';

/** Enough for the `moof` of a few seconds and the header after it, so that each fragment costs one request. */
const HOP_BYTES = 4096;
const STREAM_BYTES = 1024 * 1024;
/** Where fragments are smaller than this on average, one request for each is slower than reading everything. */
const DENSE_FRAGMENT_BYTES = 16 * 1024;
const PROBED_FRAGMENTS = 6;
const BOXES_PER_STEP = 32;
const MAX_BOXES = 4_000_000;
const MAX_MOOF_BYTES = 8 * 1024 * 1024;
const OBJECT_BYTES = 64;

/** Judges by the first fragments whether they are too small to go from one to the next by ranges. */
export async function hasDenseFragments(source: ByteSource, start: number): Promise<boolean> {
  let count = 0;
  for await (const { type, end } of childrenOf(source, { start, end: Infinity })) {
    if (end - start > PROBED_FRAGMENTS * DENSE_FRAGMENT_BYTES) return false;
    if (type === 'mdat' && ++count === PROBED_FRAGMENTS) return true;
  }
  return false;
}

/** Collects the fragments of the text tracks. Nothing else in a fragmented file says where all their samples are. */
export class FragmentScan extends FileScan {
  /** How many fragments were damaged. The rest of a file that cannot be followed counts as one. */
  missing = 0;
  readonly #source: ReadAhead;
  readonly #tracks: { track: Mp4Track; fragments: Mp4Fragment[] }[];
  readonly #budget = new TextBudget();
  #offset: number;
  #boxCount = 0;

  constructor(file: RangedFile, layout: { start: number; isDense: boolean; mvex: Mp4Box; tracks: TextTrak[] }) {
    super();
    const windowBytes = layout.isDense ? STREAM_BYTES : HOP_BYTES;
    this.#source = new ReadAhead(file, { windowBytes, windows: 1, requests: MAX_SEGMENTS, bytes: Infinity });
    this.#offset = layout.start;
    const defaults = new Map(unlessDamaged(() => boxesAt(layout.mvex.body, 'trex').map(defaultsOf)));
    this.#tracks = layout.tracks.map((track) => ({
      track: { ...track, defaults: defaults.get(track.id) ?? { duration: 0, size: 0 } },
      fragments: [],
    }));
  }

  fragmentsOf(id: number): Mp4Fragment[] {
    return this.#tracks.find(({ track }) => track.id === id)?.fragments ?? [];
  }

  protected get share(): number {
    return this.#offset / (this.#source.file.size ?? Infinity);
  }

  protected async step(): Promise<void> {
    try {
      for (let left = BOXES_PER_STEP; left > 0 && !this.isDone; left--) await this.#readBox();
    } catch (error) {
      ignoreDamage(error);
      this.missing++;
      this.isDone = true;
    }
  }

  async #readBox(): Promise<void> {
    if (this.#boxCount++ > MAX_BOXES) throw new Failure('tooManySegments');
    const box = await boxAt(this.#source, this.#offset);
    if (!box) {
      if (this.#offset > (this.#source.file.size ?? Infinity) && this.#offset < Infinity) this.missing++;
      this.isDone = true;
      return;
    }
    if (box.type === 'moof') {
      const moof = await this.#source.read(box.offset, Math.min(box.end - box.offset, MAX_MOOF_BYTES));
      for (const { track, fragments } of this.#tracks) {
        const found = unlessDamaged(() => fragmentsOf(moof, track, box.offset));
        if (!found) this.missing++;
        for (const fragment of found ?? []) fragments.push(this.#copy(fragment));
      }
    }
    this.#offset = box.end;
  }

  /** A view would keep all that was fetched with it in memory. The objects of a fragment or a run count as text too. */
  #copy(fragment: Mp4Fragment): Mp4Fragment {
    this.#budget.spend(fragment.truns.reduce((bytes, { body }) => bytes + body.length + OBJECT_BYTES, OBJECT_BYTES));
    return { ...fragment, truns: fragment.truns.map((trun) => ({ ...trun, body: new Uint8Array(trun.body) })) };
  }
}
