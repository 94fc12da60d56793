import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import type { Fault } from '@/lib/failure';
import type { Insert } from '@/lib/reading/passages';
import { distinctTracks } from '@/lib/sources/distinct-tracks';
import { isSpeech, pickTrack } from '@/lib/sources/pick-track';
import type { TrackOption } from '@/lib/sources/track-option';
import { preferences, userLanguages } from '@/lib/storage/live-preferences';
import { CueIndex } from '@/lib/timeline/cue-index';
import type { Finding } from './finding/finding';
import { insertsOf } from './inserts';
import { keptTracks } from './kept-tracks';
import { ReadingCache } from './reading-cache';
import type { Shelf } from './shelf';
import { TrackReader } from './track-reader';

/** What the user has picked for one piece of media. It lasts as long as the panel. */
interface Choices {
  trackId?: string;
  secondTrackId?: string;
  /** By track id. */
  encodings?: Readonly<Record<string, string>>;
  /** Why the file or the translation that the user last asked for could not be used. */
  setback?: { name: string; fault: Fault };
}

/** Which tracks the chosen player shows, and their content. */
export class TranscriptSession {
  readonly #choicesByMedia = signal<ReadonlyMap<string, Choices>>(new Map());
  readonly #choices = computed(() => this.#choicesByMedia.value.get(this.shelf.mediaKey.value) ?? {});
  readonly cache = new ReadingCache();
  readonly setback = computed(() => this.#choices.value.setback);

  /** Empty until it is known what the user has kept, so that no other track shows first. */
  readonly tracks = computed((): TrackOption[] => {
    const kept = this.shelf.kept.value;
    if (!kept) return [];
    const found = distinctTracks(this.findings.value.map(({ tracks }) => tracks));
    const { encodings = {} } = this.#choices.value;
    const isLooking = this.findings.value.some(({ looking }) => looking);
    return keptTracks(kept, found, isLooking).map((track) =>
      encodings[track.id] ? { ...track, encoding: encodings[track.id] } : track,
    );
  });

  readonly #withId = (id: string | undefined): TrackOption | undefined =>
    this.tracks.value.find((track) => track.id === id);

  readonly track = computed(
    () => this.#withId(this.#choices.value.trackId) ?? pickTrack(this.tracks.value, userLanguages.value),
  );
  readonly main: TrackReader;
  readonly second: TrackReader;
  readonly #chapters: TrackReader;
  readonly #descriptions: TrackReader;

  readonly reading = computed(() => this.main.reading.value);
  readonly language = computed(() => this.track.value?.language || (this.reading.value?.language ?? ''));
  readonly index = computed(() => new CueIndex(this.reading.value?.untimed ? [] : (this.reading.value?.cues ?? [])));
  readonly #showsNotes = computed(() => preferences.value.notes);

  readonly inserts = computed((): Insert[] =>
    insertsOf(this.reading.value, this.main.timing.value, {
      chapters: this.#chapters.reading.value,
      descriptions: this.#descriptions.reading.value,
      showsNotes: this.#showsNotes.value,
    }),
  );

  constructor(
    private readonly findings: ReadonlySignal<Finding[]>,
    readonly shelf: Shelf,
  ) {
    const readerOf = (choose: () => TrackOption | undefined): TrackReader =>
      new TrackReader(computed(choose), shelf, this.cache);
    this.main = readerOf(() => this.track.value);
    this.second = readerOf(() =>
      this.#choices.value.secondTrackId === this.track.value?.id
        ? undefined
        : this.#withId(this.#choices.value.secondTrackId),
    );
    this.#chapters = readerOf(() => this.#companion('chapters'));
    this.#descriptions = readerOf(() => this.#companion('descriptions'));
    effect(() => {
      const [track, fault] = [this.track.value, this.main.fault.value];
      if (track?.translated && fault)
        untracked(() => this.choose({ trackId: undefined, setback: { name: track.label, fault } }));
    });
  }

  chooseTrack(trackId: string): void {
    this.choose({ trackId, setback: undefined });
    if (this.main.fault.peek()) this.main.retry();
  }

  chooseEncoding(encoding: string): void {
    const id = this.track.value?.id ?? '';
    const attachment = this.shelf.kept.value?.attachments.find((other) => other.id === id);
    if (attachment)
      void this.shelf.change(this.shelf.mediaKey.value, [
        { store: 'attachments', id, record: { ...attachment, encoding } },
      ]);
    else this.choose({ encodings: { ...this.#choices.value.encodings, [id]: encoding } });
  }

  choose(changes: Choices, mediaKey = this.shelf.mediaKey.value): void {
    const all = this.#choicesByMedia.value;
    this.#choicesByMedia.value = new Map(all).set(mediaKey, { ...all.get(mediaKey), ...changes });
  }

  /** The chapters or descriptions that go with the speech on show. */
  #companion(kind: 'chapters' | 'descriptions'): TrackOption | undefined {
    const track = this.track.value;
    if (!track || !isSpeech(track)) return undefined;
    return pickTrack(this.tracks.value, [track.language, ...userLanguages.value].filter(Boolean), kind);
  }
}
