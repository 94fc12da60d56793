import { Failure } from '@/lib/core/util/failure';
import { contentVersionOf, type ParsedTrack, type ParseHints, type TrackOption } from './track-option';

const MAX_ENTRIES = 12;

interface Entry {
  version: string;
  content: Promise<ParsedTrack>;
}

/** Reads tracks and caches the most recently used, so that going back to a track or a tab needs no new request. */
export class TrackCache {
  readonly #entries = new Map<string, Entry>();

  #media = { key: '', reading: new AbortController() };

  read(mediaKey: string, track: TrackOption, hints: ParseHints = {}): Promise<ParsedTrack> {
    const key = `${mediaKey} ${track.id}`;
    const version = contentVersionOf(track);
    const cached = this.#entries.get(key);
    const readSource = (source: TrackOption): Promise<ParsedTrack> =>
      this.read(mediaKey, source, { userLanguages: hints.userLanguages });
    const entry =
      cached?.version === version
        ? cached
        : {
            version,
            content: track.read({ ...hints, encoding: track.encoding, signal: this.#media.reading.signal }, readSource),
          };
    // A map keeps the order of insertion, so the entry that was used longest ago comes first.
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    for (const stale of [...this.#entries.keys()].slice(0, -MAX_ENTRIES)) this.#entries.delete(stale);
    // A failure is not cached, so that the next read tries again. Nor is a twin's content, which may be growing.
    const forget = (): void => {
      if (this.#entries.get(key) === entry) this.#entries.delete(key);
    };
    entry.content.then(({ twin }) => twin && forget(), forget);
    return entry.content;
  }

  /** Stops the reads for any other media, since reading a media file can take thousands of requests. */
  stopReadsExceptFor(mediaKey: string): void {
    if (mediaKey === this.#media.key) return;
    this.#media.reading.abort(new Failure('gone'));
    this.#media = { key: mediaKey, reading: new AbortController() };
  }
}
