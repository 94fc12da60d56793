import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Insert } from '@/lib/core/passages/passages';
import { indexOfCues } from '@/lib/core/timeline/cue-index';
import { distinctTracks } from '@/lib/core/tracks/distinct-tracks';
import { isSpeech, pickTrack } from '@/lib/core/tracks/pick-track';
import { effectUntil } from '@/lib/core/util/effects';
import type { Fault } from '@/lib/core/util/failure';
import { isSameJson } from '@/lib/core/util/json';
import { primaryLanguage } from '@/lib/core/util/languages';
import { onAbort } from '@/lib/core/util/lifetime';
import type { Choices } from '@/lib/storage/media/records';
import { preferences, userLanguages } from '@/lib/storage/preferences/live';
import { insertsOf } from './inserts';
import type { MediaStore } from './media-store';
import { withSavedTracks } from './saved-tracks';
import type { TrackListing } from './sources/listing';
import { TrackCache } from './track-cache';
import type { TrackOption } from './track-option';
import { TrackReader } from './track-reader';
import { withTwins } from './twins';

/** Why the file or the translation that the user last asked for could not be used. */
export interface LoadFailure {
  name: string;
  fault: Fault;
}

const NO_CHOICES: Choices = { id: 'choices' };

/** Text that was collected from the picture is listed only if no source has the captions themselves. */
function withoutLastResorts(tracks: TrackOption[]): TrackOption[] {
  const hasCaptions = tracks.some(
    (track) => isSpeech(track) && !track.onPage && !track.isUntimed && track.origin !== 'drawn',
  );
  return hasCaptions ? tracks.filter(({ origin }) => origin !== 'drawn') : tracks;
}

/** Which tracks a player shows, and their content. */
export class TranscriptSession {
  readonly #loadFailures = signal<ReadonlyMap<string, LoadFailure | undefined>>(new Map());
  readonly choices = computed(() => this.mediaStore.saved.value?.choices[0] ?? NO_CHOICES);
  readonly cache = new TrackCache();
  readonly loadFailure = computed(() => this.#loadFailures.value.get(this.mediaStore.mediaKey.value));
  readonly #isLooking = computed(() => this.listings.value.some(({ looking }) => looking));

  /** Empty until the user's saved data has loaded, so that no other track shows before the one that they chose. */
  readonly #allTracks = computed((): TrackOption[] => {
    const saved = this.mediaStore.saved.value;
    if (!saved) return [];
    const found = withoutLastResorts(distinctTracks(this.listings.value.map(({ tracks }) => tracks)).map(withTwins));
    const { encodings = {} } = this.choices.value;
    return withSavedTracks(saved, found, this.#isLooking.value).map((track) =>
      encodings[track.id] ? { ...track, encoding: encodings[track.id] } : track,
    );
  });

  readonly tracks = computed(() => this.#allTracks.value.filter(({ kind }) => kind !== 'metadata'));
  readonly metadataTracks = computed(() => this.#allTracks.value.filter(({ kind }) => kind === 'metadata'));

  readonly #trackWithId = (id: string | undefined): TrackOption | undefined =>
    this.#allTracks.value.find((track) => track.id === id);

  readonly track = computed(
    () => this.#trackWithId(this.choices.value.trackId) ?? pickTrack(this.tracks.value, userLanguages.value),
  );
  readonly main: TrackReader;
  readonly second: TrackReader;
  readonly chapters: TrackReader;
  readonly descriptions: TrackReader;
  readonly metadata: TrackReader;
  /** Reads a speech track while the panel shows a track of another kind. */
  readonly #hiddenSpeech: TrackReader;

  readonly #showsSpeech = computed(() => this.track.value !== undefined && isSpeech(this.track.value));
  /** The reader of the captions or subtitles, whether or not the panel shows that track. */
  readonly speech = computed(() => (this.#showsSpeech.value ? this.main : this.#hiddenSpeech));
  /** The cues of the track that the panel shows, with the user's corrections. That may be chapters or descriptions. */
  readonly content = computed(() => this.main.content.value);
  readonly language = computed(() => this.track.value?.language || (this.content.value?.language ?? ''));
  readonly index = computed(() => indexOfCues(this.content.value?.untimed ? undefined : this.content.value?.cues));
  readonly #showsNotes = computed(() => preferences.value.notes);

  readonly isSettled = computed(
    () =>
      this.mediaStore.saved.value !== undefined &&
      !this.#isLooking.value &&
      [this.speech.value, this.second, this.chapters, this.descriptions].every(({ isLoading }) => !isLoading.value),
  );

  readonly inserts = computed((): Insert[] =>
    insertsOf(this.content.value, this.main.timing.value, {
      chapters: this.#showsSpeech.value ? this.chapters.content.value : undefined,
      descriptions: this.#showsSpeech.value ? this.descriptions.content.value : undefined,
      showsNotes: this.#showsNotes.value,
    }),
  );

  constructor(
    private readonly listings: ReadonlySignal<TrackListing[]>,
    readonly mediaStore: MediaStore,
    lifetime: AbortSignal,
  ) {
    effectUntil(lifetime, () => this.cache.stopReadsExceptFor(mediaStore.mediaKey.value));
    onAbort(lifetime, () => this.cache.stopReadsExceptFor(''));
    const readerOf = (choose: () => TrackOption | undefined): TrackReader =>
      new TrackReader(computed(choose), mediaStore, this.cache, lifetime);
    this.main = readerOf(() => this.track.value);
    this.second = readerOf(() => this.#secondTrack());
    // If the user's own outline has chapters, they are part of the main track's content and no chapter track is read.
    this.chapters = readerOf(() =>
      this.main.outline.value?.chapters.length ? undefined : this.#companion('chapters'),
    );
    this.descriptions = readerOf(
      () => this.#trackWithId(this.choices.value.descriptionsId) ?? this.#companion('descriptions'),
    );
    this.metadata = readerOf(() => this.#trackWithId(this.choices.value.metadataId));
    this.#hiddenSpeech = readerOf(() =>
      this.#showsSpeech.value ? undefined : pickTrack(this.tracks.value.filter(isSpeech), userLanguages.value),
    );
    // A derived track that cannot be made, such as a translation, must not leave the panel empty.
    effectUntil(lifetime, () => {
      const track = this.track.value;
      const fault = this.main.fault.value;
      if (!track?.derivedFrom || !fault) return;
      untracked(() => {
        this.choose({ trackId: undefined });
        this.showLoadFailure({ name: track.label, fault });
      });
    });
  }

  chooseTrack(trackId: string): void {
    this.choose({ trackId });
    this.showLoadFailure(undefined);
    if (this.main.fault.peek()) this.main.retry();
  }

  chooseEncoding(encoding: string): void {
    const id = this.track.value?.id ?? '';
    const attachment = this.mediaStore.saved.value?.attachments.find((other) => other.id === id);
    if (attachment)
      void this.mediaStore.change(this.mediaStore.mediaKey.value, [
        { store: 'attachments', id, record: { ...attachment, encoding } },
      ]);
    else this.choose({ encodings: { ...this.choices.value.encodings, [id]: encoding } });
  }

  choose(changes: Omit<Choices, 'id'>, mediaKey = this.mediaStore.mediaKey.value): void {
    const before = this.mediaStore.savedFor(mediaKey)?.choices[0] ?? NO_CHOICES;
    const record = { ...before, ...changes };
    if (!isSameJson(record, before))
      void this.mediaStore.change(mediaKey, [{ store: 'choices', id: record.id, record }]);
  }

  showLoadFailure(loadFailure: LoadFailure | undefined, mediaKey = this.mediaStore.mediaKey.value): void {
    this.#loadFailures.value = new Map(this.#loadFailures.value).set(mediaKey, loadFailure);
  }

  /** The second track that the user has picked for this media, or else a track in their second language. */
  #secondTrack(): TrackOption | undefined {
    const others = this.tracks.value.filter(({ id }) => id !== this.track.value?.id);
    const { secondTrackId } = this.choices.value;
    if (secondTrackId !== undefined) return others.find(({ id }) => id === secondTrackId);
    const wanted = primaryLanguage(preferences.value.secondLanguage);
    if (!wanted || wanted === primaryLanguage(this.track.value?.language ?? '')) return undefined;
    const inLanguage = others.filter((track) => isSpeech(track) && primaryLanguage(track.language) === wanted);
    return pickTrack(inLanguage, [preferences.value.secondLanguage]) ?? inLanguage[0];
  }

  /** The chapters or descriptions that go with the main track. */
  #companion(kind: 'chapters' | 'descriptions'): TrackOption | undefined {
    const track = this.track.value;
    if (track?.kind === kind) return track;
    return pickTrack(this.tracks.value, [track?.language ?? '', ...userLanguages.value].filter(Boolean), kind);
  }
}
