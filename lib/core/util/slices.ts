/** A long computation, as a generator that yields wherever it may be interrupted. */
export type Work<Result> = Generator<void, Result>;

/** Runs the work to its end without interruption. */
export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
