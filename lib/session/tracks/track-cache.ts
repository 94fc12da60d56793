import type { ParsedTrack } from './track-option';

const MAX_ENTRIES = 12;

/** The latest readings, so that going back to a track or a tab asks no server again. Failures are not kept. */
export class TrackCache {
  readonly #entries = new Map<string, { version: string; content: Promise<ParsedTrack> }>();

  get(key: string, version: string, read: () => Promise<ParsedTrack>): Promise<ParsedTrack> {
    const known = this.#entries.get(key);
    const entry = known?.version === version ? known : { version, content: read() };
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const stale of [...this.#entries.keys()].slice(0, -MAX_ENTRIES)) this.#entries.delete(stale);
    entry.content.catch(() => this.#entries.get(key) === entry && this.#entries.delete(key));
    return entry.content;
  }
}
