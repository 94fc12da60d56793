import type { Span } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';

/** Within this many seconds of a cue's start, "previous" means the cue before; later it restarts the cue. */
const RESTART_AFTER = 1.5;

/** Answers questions of time about cues that are in order of start and may overlap. */
export class CueIndex {
  /** The latest end among the cues up to each index, which tells a backward scan when to stop. */
  readonly #reach: Float64Array;

  constructor(private readonly cues: readonly Span[]) {
    let reach = 0;
    this.#reach = Float64Array.from(cues, ({ end }) => {
      reach = Math.max(reach, end);
      return reach;
    });
  }

  /** The last cue that has started by `time`, or -1. */
  lastStarted(time: number): number {
    return countWhile(this.cues, ({ start }) => start <= time) - 1;
  }

  activeAt(time: number): number[] {
    const active: number[] = [];
    for (let index = this.lastStarted(time); (this.#reach[index] ?? -Infinity) > time; index--) {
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
    if (!current || time - current.start > RESTART_AFTER) return current?.start;
    return (this.cues[this.lastStarted(current.start - 1e-6)] ?? current).start;
  }
}

const indexes = new WeakMap<readonly Span[], CueIndex>();
const NO_CUES: readonly Span[] = [];

/** One index for each list, however many ask for it. */
export function indexOfCues(cues = NO_CUES): CueIndex {
  const index = indexes.get(cues) ?? new CueIndex(cues);
  indexes.set(cues, index);
  return index;
}
