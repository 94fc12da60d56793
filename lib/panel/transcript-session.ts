import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { type Fault, faultOf } from '@/lib/failure';
import { distinctTracks } from '@/lib/sources/distinct-tracks';
import { trackOfFile } from '@/lib/sources/opened-file';
import { pickTrack } from '@/lib/sources/pick-track';
import type { Reading, TrackOption } from '@/lib/sources/track-option';
import { userLanguages } from '@/lib/storage/live-preferences';
import { CueIndex } from '@/lib/timeline/cue-index';
import type { PlayerView } from './player-view';
import { ReadingCache } from './reading-cache';
import type { TrackFinder } from './tracks/track-finder';

/** What the user has done with one piece of media. */
interface MediaChoices {
  attached: readonly TrackOption[];
  trackId?: string;
  /** By track id. */
  encodings: Readonly<Record<string, string>>;
}

const NO_CHOICES: MediaChoices = { attached: [], encodings: {} };

/** Which track the chosen player shows, and its content. */
export class TranscriptSession {
  readonly #choicesByMedia = signal<ReadonlyMap<string, MediaChoices>>(new Map());
  readonly #result = signal<{ key: string; reading?: Reading; fault?: Fault } | undefined>(undefined);
  readonly #setback = signal<{ mediaKey: string; name: string; fault: Fault } | undefined>(undefined);
  readonly #retries = signal(0);
  readonly #cache = new ReadingCache();

  readonly #mediaKey = computed(() => this.player.value?.mediaKey ?? '');
  readonly #choices = computed(() => this.#choicesByMedia.value.get(this.#mediaKey.value) ?? NO_CHOICES);

  readonly tracks = computed((): TrackOption[] => [
    ...this.#choices.value.attached,
    ...distinctTracks(this.finder.findings.value.map(({ tracks }) => tracks)),
  ]);

  readonly track = computed(
    () =>
      this.tracks.value.find(({ id }) => id === this.#choices.value.trackId) ??
      pickTrack(this.tracks.value, userLanguages.value),
  );

  /** Names the track of the media. The list of cues starts afresh when it changes. */
  readonly key = computed(() => (this.track.value ? `${this.#mediaKey.value} ${this.track.value.id}` : ''));
  readonly encoding = computed(() => this.#choices.value.encodings[this.track.value?.id ?? '']);
  readonly #version = computed(() => `${this.track.value?.version} ${this.encoding.value}`);
  readonly #current = computed(() => (this.#result.value?.key === this.key.value ? this.#result.value : undefined));

  readonly reading = computed(() => this.#current.value?.reading);
  readonly fault = computed(() => this.#current.value?.fault);
  readonly index = computed(() => new CueIndex(this.reading.value?.cues ?? []));
  /** Why the file or the translation that the user last asked for could not be used. */
  readonly setback = computed(() =>
    this.#setback.value?.mediaKey === this.#mediaKey.value ? this.#setback.value : undefined,
  );

  constructor(
    private readonly finder: TrackFinder,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
  ) {
    effect(() => {
      const [key, version] = [this.key.value, this.#version.value, this.#retries.value];
      untracked(() => void this.#load(key, version));
    });
  }

  chooseTrack(trackId: string): void {
    this.#setback.value = undefined;
    this.#change(this.#mediaKey.value, () => ({ trackId }));
  }

  chooseEncoding(encoding: string): void {
    const trackId = this.track.value?.id ?? '';
    this.#change(this.#mediaKey.value, ({ encodings }) => ({ encodings: { ...encodings, [trackId]: encoding } }));
  }

  retry(): void {
    this.#result.value = undefined;
    this.#retries.value++;
    this.finder.retry();
  }

  dismissSetback(): void {
    this.#setback.value = undefined;
  }

  /** A file that cannot be read leaves the current transcript in place. */
  async openFile(file: File): Promise<void> {
    const mediaKey = this.#mediaKey.value;
    this.#setback.value = undefined;
    try {
      const track = await trackOfFile(file);
      const hints = { userLanguages: userLanguages.value };
      await this.#cache.get(`${mediaKey} ${track.id}`, `${track.version} undefined`, () => track.read(hints));
      this.#change(mediaKey, ({ attached, encodings: { [track.id]: _, ...encodings } }) => ({
        attached: [track, ...attached.filter(({ id }) => id !== track.id)],
        trackId: track.id,
        encodings,
      }));
    } catch (error) {
      this.#setback.value = { mediaKey, name: file.name, fault: faultOf(error) };
    }
  }

  #change(mediaKey: string, changes: (choices: MediaChoices) => Partial<MediaChoices>): void {
    const choices = this.#choicesByMedia.value.get(mediaKey) ?? NO_CHOICES;
    this.#choicesByMedia.value = new Map(this.#choicesByMedia.value).set(mediaKey, { ...choices, ...changes(choices) });
  }

  async #load(key: string, version: string): Promise<void> {
    const track = this.track.value;
    if (!track) return;
    const hints = { userLanguages: userLanguages.value, encoding: this.encoding.value };
    const outcome = await this.#cache
      .get(key, version, () => track.read(hints))
      .then(
        (reading) => ({ reading }),
        // What was read before stays, when a newer revision or another encoding fails.
        (error: unknown) => ({ reading: this.reading.value, fault: faultOf(error) }),
      );
    const isCurrent = key === this.key.value && (version === this.#version.value || !this.#current.value);
    if (!isCurrent) return;
    if (track.translated && 'fault' in outcome) {
      this.#change(this.#mediaKey.value, () => ({ trackId: undefined }));
      this.#setback.value = { mediaKey: this.#mediaKey.value, name: track.label, fault: outcome.fault };
    } else this.#result.value = { key, ...outcome };
  }
}
