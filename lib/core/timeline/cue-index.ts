import type { Span } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';

/** Up to this long after a cue's start, "previous" goes to the cue before. After that it restarts the cue. */
const RESTART_AFTER_SECONDS = 1.5;

/** Looks up cues by time. The cues must be sorted by start, and may overlap. A cue's end is exclusive. */
export class CueIndex {
  /** The latest end among the cues up to each index, which tells a backward scan when to stop. */
  readonly #latestEnds: Float64Array;

  constructor(private readonly cues: readonly Span[]) {
    let latestEnd = 0;
    this.#latestEnds = Float64Array.from(cues, ({ end }) => {
      latestEnd = Math.max(latestEnd, end);
      return latestEnd;
    });
  }

  /** The index of the last cue that has started by `time`, or -1. */
  lastStarted(time: number): number {
    return countWhile(this.cues, ({ start }) => start <= time) - 1;
  }

  /** The indexes of the cues that are active at `time`, in order. */
  activeAt(time: number): number[] {
    const active: number[] = [];
    for (let index = this.lastStarted(time); (this.#latestEnds[index] ?? -Infinity) > time; index--) {
      if ((this.cues[index] as Span).end > time) active.push(index);
    }
    return active.reverse();
  }

  /** When the set of active cues next changes, or Infinity. */
  nextBoundary(time: number): number {
    const nextStart = this.nextStart(time) ?? Infinity;
    return this.activeAt(time).reduce((soonest, index) => Math.min(soonest, (this.cues[index] as Span).end), nextStart);
  }

  nextStart(time: number): number | undefined {
    return this.cues[this.lastStarted(time) + 1]?.start;
  }

  previousStart(time: number): number | undefined {
    const current = this.cues[this.lastStarted(time)];
    if (!current || time - current.start > RESTART_AFTER_SECONDS) return current?.start;
    return (this.cues[this.lastStarted(current.start - 1e-6)] ?? current).start;
  }
}

const indexes = new WeakMap<readonly Span[], CueIndex>();
const NO_CUES: readonly Span[] = [];

/** Returns the `CueIndex` of a list of cues. It is built once per list, and shared by all callers. */
export function indexOfCues(cues = NO_CUES): CueIndex {
  const index = indexes.get(cues) ?? new CueIndex(cues);
  indexes.set(cues, index);
  return index;
}
