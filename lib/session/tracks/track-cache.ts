import type { Reading } from './track-option';

const MOST_KEPT = 12;

/** The latest readings, so that going back to a track or a tab asks no server again. Failures are not kept. */
export class ReadingCache {
  readonly #entries = new Map<string, { version: string; reading: Promise<Reading> }>();

  get(key: string, version: string, read: () => Promise<Reading>): Promise<Reading> {
    const known = this.#entries.get(key);
    const entry = known?.version === version ? known : { version, reading: read() };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const stale of [...this.#entries.keys()].slice(0, -MOST_KEPT)) this.#entries.delete(stale);
    entry.reading.catch(() => this.#entries.get(key) === entry && this.#entries.delete(key));
    return entry.reading;
  }
}
