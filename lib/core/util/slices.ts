import { nextTask } from './lifetime';

/** Long work that yields wherever it may be interrupted. */
export type Work<Result> = Generator<void, Result>;

const SLICE = 12;

export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Lets input and drawing in between. Work that fits the first slice is done before this returns. */
export async function inSlices<Result>(
  work: Work<Result>,
  onDone: (result: Result) => void,
  signal: AbortSignal,
): Promise<void> {
  for (let until = performance.now() + SLICE; !signal.aborted; ) {
    const { done, value } = work.next();
    if (done) return onDone(value);
    if (performance.now() < until) continue;
    await nextTask();
    until = performance.now() + SLICE;
  }
}
