import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { changesCues, editsInForce, NO_HISTORY, outlineOf, timingOf } from '@/lib/core/editing/history';
import { applyOutline } from '@/lib/core/editing/outline';
import { applyTiming } from '@/lib/core/editing/timing';
import type { Cue } from '@/lib/core/transcript/model';
import { dependOn, effectUntil } from '@/lib/core/util/effects';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { userLanguages } from '@/lib/storage/preferences/live';
import { editedCues, isGrowing } from './edited-content';
import type { MediaStore } from './media-store';
import type { TrackCache } from './track-cache';
import { contentVersionOf, type ParsedTrack, type TrackOption } from './track-option';

interface ReadResult extends Pick<TrackOption, 'version' | 'fallbackVersion'> {
  key: string;
  content?: ParsedTrack;
  fault?: Fault;
}

/** Reads whichever track a signal names, and applies the user's corrections to it. */
export class TrackReader {
  readonly #result = signal<ReadResult | undefined>(undefined);
  readonly #opening = signal<{ key: string; cues: Cue[] } | undefined>(undefined);
  readonly #retries = signal(0);
  /** From 0 to 1 while a large file is being read. */
  readonly progress = signal<number | undefined>(undefined);

  /** Identifies the media and the track. It is empty while there is no track. */
  readonly key = computed(() => (this.track.value ? `${this.mediaStore.mediaKey.value} ${this.track.value.id}` : ''));
  readonly #version = computed(() => (this.track.value ? contentVersionOf(this.track.value) : ''));
  readonly #current = computed(() => (this.#result.value?.key === this.key.value ? this.#result.value : undefined));
  /** The content as it was read, with no corrections. */
  readonly source = computed(() => this.#current.value?.content);
  readonly #isGrowing = computed(() => this.track.value !== undefined && isGrowing(this.track.value));

  readonly history = computed(
    () => this.mediaStore.saved.value?.corrections.find(({ id }) => id === this.track.value?.id) ?? NO_HISTORY,
  );
  readonly original = computed(() =>
    this.mediaStore.saved.value?.originals.find(({ id }) => id === this.track.value?.id),
  );
  readonly edits = computed(() => editsInForce(this.history.value));
  readonly outline = computed(() => outlineOf(this.edits.value));
  readonly timing = computed(() => timingOf(this.edits.value));

  /** The content with the user's edits applied, still in the file's own time. */
  readonly edited = computed((): ParsedTrack | undefined => {
    const source = this.source.value;
    const original = this.original.value;
    if (!original || !this.edits.value.some(changesCues)) {
      if (source) return source;
      // The saved original stands in for a track that cannot be read.
      return original && this.fault.value ? { ...original, warnings: [] } : undefined;
    }
    const cues = editedCues(original, this.edits.value, this.#isGrowing.value ? source?.cues : undefined);
    return { warnings: [], ...source, untimed: original.untimed, cues };
  });

  /** The content as it is shown, with the user's edits, outline and timing applied. */
  readonly content = computed((): ParsedTrack | undefined => {
    const edited = this.edited.value;
    const outline = this.outline.value;
    const timing = this.timing.value;
    if (!edited) return undefined;
    if (!outline) return { ...edited, cues: applyTiming(edited.cues, timing) };
    const { cues, chapters } = applyOutline(edited.cues, outline);
    return {
      ...edited,
      cues: applyTiming(cues, timing),
      ...(chapters.length > 0 && { chapters: applyTiming(chapters, timing) }),
    };
  });

  /** The first cues of a large file, to show while the rest is being read. */
  readonly opening = computed((): ParsedTrack | undefined => {
    const { key, cues = [] } = this.#opening.value ?? {};
    const shouldShow = key === this.key.value && !this.#current.value && this.edits.value.length === 0;
    return shouldShow ? { cues, warnings: [] } : undefined;
  });

  readonly isLoading = computed(() => this.key.value !== '' && this.#current.value?.version !== this.#version.value);
  readonly fault = computed(() => this.#current.value?.fault);
  /** The version of the twins that are still to be tried, if the track itself has failed. */
  readonly #untriedTwins = computed(() => {
    const { fault, content, fallbackVersion } = this.#current.value ?? {};
    const latest = this.track.value?.fallbackVersion;
    return (fault || content?.twin) && latest !== fallbackVersion ? latest : undefined;
  });

  constructor(
    readonly track: ReadonlySignal<TrackOption | undefined>,
    private readonly mediaStore: MediaStore,
    private readonly cache: TrackCache,
    lifetime: AbortSignal,
  ) {
    effectUntil(lifetime, () => {
      const key = this.key.value;
      const version = this.#version.value;
      dependOn(this.#retries);
      untracked(() => void this.#load(key, version));
    });
    // A twin may be found, or may grow, after the track has failed.
    effectUntil(lifetime, () => {
      if (!this.#untriedTwins.value) return;
      const knownFault = this.fault.peek() ?? this.source.peek()?.twin?.fault;
      untracked(() => void this.#load(this.key.value, this.#version.value, knownFault));
    });
  }

  retry(): void {
    this.#result.value = undefined;
    this.#retries.value++;
  }

  async #load(key: string, version: string, knownFault?: Fault): Promise<void> {
    const track = this.track.value;
    if (!track) return;
    const onProgress = (share: number): void => {
      this.progress.value = share;
    };
    const onOpening = (cues: Cue[]): void => {
      this.#opening.value = { key, cues };
    };
    const hints = { userLanguages: userLanguages.value, onProgress, onOpening, knownFault };
    const outcome = await this.cache.read(this.mediaStore.mediaKey.value, track, hints).then(
      (content) => ({ content }),
      // The earlier content stays if reading a newer revision or another encoding fails.
      (error: unknown) => ({ content: this.source.value, fault: faultOf(error) }),
    );
    this.progress.value = undefined;
    const isCurrent = key === this.key.value && (version === this.#version.value || !this.#current.value);
    if (isCurrent) this.#result.value = { key, version, fallbackVersion: track.fallbackVersion, ...outcome };
  }
}
