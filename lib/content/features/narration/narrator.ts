import { computed, signal, untracked } from '@preact/signals-core';
import { isSoundEvent } from '@/lib/core/passages/passages';
import { activeCues, type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { Cue } from '@/lib/core/transcript/model';
import { faultOf } from '@/lib/core/util/failure';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';
import { DueCues } from './due-cues';
import { Hold } from './hold';

/** The pause comes this long before the dialogue that a description would run into. */
const LEAD_SECONDS = 0.15;
/** How many subtitles may wait for the voice. If pausing to catch up is not allowed, older ones are skipped. */
const MAX_BACKLOG = 2;

export interface SpokenLine {
  cue: Cue;
  language: string;
  isDescription: boolean;
  by: 'voice' | 'screenReader' | 'none';
}

export interface NarratorContext {
  /** Resolves when the line has been spoken, or when `stop` aborts. */
  say(line: SpokenLine, stop: AbortSignal): Promise<void>;
  duckAudio(isLowered: boolean): void;
}

/** Speaks descriptions and subtitles in turn, and pauses the player for them if the user's preferences allow. */
export class Narrator {
  readonly hold: Hold;
  readonly currentLine = signal<SpokenLine | undefined>(undefined);
  /** The voice has failed, so descriptions are shown instead. */
  readonly hasVoiceFailed = signal(false);
  readonly #dueCues = { descriptions: new DueCues(), captions: new DueCues() };
  #queue: SpokenLine[] = [];
  #speech: AbortController | undefined;
  /** The user has resumed playback during a hold, so there is no further hold until this speech ends. */
  #isOverruled = false;

  readonly #describeBy = computed((): SpokenLine['by'] | undefined => {
    const { descriptions, describeBy, showDescriptions, speakOverVersion } = this.context.settings.value;
    if (!descriptions || (this.context.isDescribedVersion.value && !speakOverVersion)) return undefined;
    return describeBy === 'none' && !showDescriptions ? undefined : describeBy;
  });

  constructor(
    private readonly context: MediaContext,
    private readonly hooks: NarratorContext,
  ) {
    this.hold = new Hold(context, () => {
      this.#isOverruled = true;
    });
    const { settings, state, seekCount } = context;
    context.watchAll(
      () => [this.#describeBy.value, settings.value.readAloud],
      () => this.#stop(),
    );
    context.watchAll(
      () => [seekCount.value, state.value.ad],
      () => this.#stop(true),
    );
    context.watch(
      () => state.value.paused,
      (paused) => {
        if (paused && this.#isUsersPause()) this.stopSpeaking();
      },
    );
    context.during(
      () => context.isInUse.value && (this.#describeBy.value !== undefined || settings.value.readAloud),
      (narrating) => context.follow((time) => this.#step(time), narrating),
    );
    // The player may have been removed or have moved on, and must not be started then.
    onAbort(context.lifetime, () => this.stopSpeaking());
  }

  /**
   * Stops without resuming playback, as when the user pauses. An interrupted line is spoken again when they play on.
   */
  stopSpeaking(): void {
    this.hold.drop();
    this.#stop();
  }

  #isUsersPause(): boolean {
    return !this.hold.isOn.peek() && !this.context.isPausedAfterCue.peek() && !this.context.isAtEnd();
  }

  #stop(hasMoved = false): void {
    if (hasMoved || this.#speech) for (const dueCues of Object.values(this.#dueCues)) dueCues.reset();
    this.#queue = [];
    this.#speech?.abort();
    this.#finish();
  }

  #finish(): void {
    this.#speech = undefined;
    this.#isOverruled = false;
    this.currentLine.value = undefined;
    this.hooks.duckAudio(false);
    this.hold.end();
  }

  #step(time: number): number {
    const { descriptions, captions } = this.context.trackSet.value;
    const describeBy = this.#describeBy.value;
    const { readAloud } = this.context.settings.value;
    const linesOf = (name: 'descriptions' | 'captions', track: CueTrack | null, by: SpokenLine['by']): SpokenLine[] =>
      this.#dueCues[name]
        .due(track, time)
        .map((cue) => ({ cue, language: track?.language ?? '', isDescription: name === 'descriptions', by }));
    if (this.context.clock.value.playing) {
      const descriptionLines = linesOf('descriptions', describeBy ? descriptions : null, describeBy ?? 'none');
      const subtitleLines = linesOf('captions', readAloud ? captions : null, 'voice').filter(
        ({ cue }) => !isSoundEvent(cue),
      );
      untracked(() => this.#enqueue([...descriptionLines, ...subtitleLines]));
    }
    const nextDialogue = cueIndexOf(captions).nextStart(time) ?? Infinity;
    const beforeDialogue = (cueIndexOf(captions).nextStart(time + LEAD_SECONDS) ?? Infinity) - LEAD_SECONDS;
    return Math.min(cueIndexOf(descriptions).nextBoundary(time), nextDialogue, beforeDialogue);
  }

  #enqueue(lines: SpokenLine[]): void {
    this.#queue.push(...lines);
    const subtitles = this.#queue.filter(({ isDescription }) => !isDescription);
    const skipped = subtitles.slice(0, -MAX_BACKLOG);
    if (this.context.settings.peek().descriptionPause === 'never')
      this.#queue = this.#queue.filter((line) => !skipped.includes(line));
    if (this.#speech) this.#holdIfNeeded();
    else if (this.#queue.length > 0) void this.#sayAll();
  }

  #holdIfNeeded(): void {
    if (!this.#isOverruled && this.#needsHold()) this.hold.begin();
  }

  #needsHold(): boolean {
    const { descriptionPause } = this.context.settings.peek();
    const line = this.currentLine.peek();
    if (!line || descriptionPause === 'never') return false;
    if (!line.isDescription)
      return this.#queue.length >= MAX_BACKLOG || this.#queue.some(({ isDescription }) => isDescription);
    if (descriptionPause === 'always' || this.#queue.length > 0) return true;
    const { captions } = this.context.trackSet.peek();
    const soon = this.context.now() + LEAD_SECONDS * 1.1;
    // Without captions to show where the dialogue is, only the description's own span is known to be free.
    return captions ? activeCues(captions, soon).some((cue) => !isSoundEvent(cue)) : soon >= line.cue.end;
  }

  async #sayAll(): Promise<void> {
    const speech = childOf(this.context.lifetime);
    this.#speech = speech;
    for (let line = this.#queue.shift(); line; line = this.#queue.shift()) {
      this.currentLine.value = line;
      // A subtitle belongs with the picture, so playback resumes as soon as the voice has caught up.
      if (!line.isDescription && this.#queue.length === 0) this.hold.end();
      this.#holdIfNeeded();
      this.hooks.duckAudio(line.by !== 'none');
      await this.#say(line, speech.signal);
      if (speech.signal.aborted) return;
    }
    speech.abort();
    this.#finish();
  }

  async #say(line: SpokenLine, stop: AbortSignal): Promise<void> {
    try {
      await this.hooks.say(line, stop);
      if (this.hasVoiceFailed.peek() && !stop.aborted) this.context.fault.value = undefined;
      if (!stop.aborted) this.hasVoiceFailed.value = false;
    } catch (error) {
      if (!this.hasVoiceFailed.peek()) this.context.fault.value = faultOf(error);
      this.hasVoiceFailed.value = true;
    }
  }
}
