const MAX_GAP = 1000;

/** Lets quick steps build on each other, though the player has not yet reported the earlier ones. */
export class Burst {
  /** The value at the start, and each one asked for since. */
  #values: number[] = [];
  #lastAt = 0;

  constructor(private readonly tolerance: number) {}

  /** What to step from. If something else has moved the value, the burst is over. */
  base(actual: number): number {
    const isLagging = this.#values.slice(0, -1).some((value) => Math.abs(value - actual) <= this.tolerance);
    if (!isLagging || Date.now() - this.#lastAt > MAX_GAP) this.#values = [actual];
    return this.#values.at(-1) ?? actual;
  }

  ask(value: number): number {
    this.#values.push(value);
    this.#lastAt = Date.now();
    return value;
  }
}
