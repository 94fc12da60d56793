/** Steps that are further apart than this do not belong to the same burst. */
const MAX_GAP_MS = 1000;

/** Lets quick steps build on each other, even though the player has not yet reported the earlier steps. */
export class Burst {
  /** The value at the start of the burst, and each value requested since. */
  #values: number[] = [];
  #lastAt = 0;

  constructor(private readonly tolerance: number) {}

  /** The value to step from. If something else has changed the actual value, the burst is over. */
  base(actual: number): number {
    const isLagging = this.#values.slice(0, -1).some((value) => Math.abs(value - actual) <= this.tolerance);
    if (!isLagging || Date.now() - this.#lastAt > MAX_GAP_MS) this.#values = [actual];
    return this.#values.at(-1) ?? actual;
  }

  /** Records a value that is being requested, and returns it. */
  ask(value: number): number {
    this.#values.push(value);
    this.#lastAt = Date.now();
    return value;
  }
}
