/**
 * One pass through a file, which all of its tracks share. It advances only while someone waits for it, and after an
 * abort or a network error it goes on from where it was.
 */
export abstract class FileScan {
  protected isDone = false;
  #step: Promise<void> | undefined;

  /** From 0 to 1. It stays 0 while the file's size is unknown. */
  protected abstract get share(): number;

  /** Reads a little further, and sets `isDone` at the end. */
  protected abstract step(): Promise<void>;

  /** `onStep` is called after each step but the last. */
  async finish(signal: AbortSignal | undefined, onStep: (share: number) => void): Promise<void> {
    signal?.throwIfAborted();
    while (!this.isDone) {
      this.#step ??= this.step().finally(() => {
        this.#step = undefined;
      });
      await this.#step;
      signal?.throwIfAborted();
      if (!this.isDone) onStep(Math.min(this.share, 1));
    }
  }
}
