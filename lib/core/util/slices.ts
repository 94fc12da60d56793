/** Long work that yields wherever it may be interrupted. */
export type Work<Result> = Generator<void, Result>;

export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
