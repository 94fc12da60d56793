import { computed, signal, untracked } from '@preact/signals-core';
import { isSoundEvent } from '@/lib/core/passages/passages';
import { activeCues, type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { Cue } from '@/lib/core/transcript/model';
import { faultOf } from '@/lib/core/util/failure';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';
import { DueCues } from './due-cues';
import { Hold } from './hold';

/** Seconds. The pause comes this long before the speech that a description would run into. */
const LEAD = 0.15;
/** Subtitles that may wait for the voice. With no pause to catch up in, older ones are skipped. */
const MAX_BACKLOG = 2;

export interface SpokenLine {
  cue: Cue;
  language: string;
  isDescription: boolean;
  by: 'voice' | 'screenReader' | 'none';
}

export interface NarratorContext {
  /** Resolves when the line has been said, or the signal has stopped it. */
  say(line: SpokenLine, stop: AbortSignal): Promise<void>;
  duckAudio(isLowered: boolean): void;
}

/** Says descriptions and subtitles in turn, and pauses the player where the user wants that. */
export class Narrator {
  readonly hold: Hold;
  readonly saying = signal<SpokenLine | undefined>(undefined);
  /** The voice has failed, so descriptions are shown instead. */
  readonly isMute = signal(false);
  readonly #prompters = { descriptions: new DueCues(), captions: new DueCues() };
  #queue: SpokenLine[] = [];
  #speech: AbortController | undefined;
  /** The user has played on during a hold, so the rest of this speech gets no other. */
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
    const { settings, state, jumps } = context;
    context.watch(
      () => `${this.#describeBy.value} ${settings.value.readAloud}`,
      () => this.#stop(),
    );
    context.watch(
      () => `${jumps.value} ${state.value.ad}`,
      () => this.#stop(true),
    );
    context.watch(
      () => state.value.paused,
      (paused) => paused && this.#isUsersPause() && this.stopSpeaking(),
    );
    context.during(
      () => context.isInUse.value && (this.#describeBy.value !== undefined || settings.value.readAloud),
      (narrating) => context.follow((time) => this.#step(time), narrating),
    );
    // The player may have been removed or have moved on, and must not be started then.
    onAbort(context.lifetime, () => this.stopSpeaking());
  }

  /** The user has paused. What was cut short is said again when they play on. */
  stopSpeaking(): void {
    this.hold.drop();
    this.#stop();
  }

  #isUsersPause(): boolean {
    return !this.hold.isOn.peek() && !this.context.isResting.peek() && !this.context.isAtEnd();
  }

  #stop(hasMoved = false): void {
    if (hasMoved || this.#speech) for (const prompter of Object.values(this.#prompters)) prompter.reset();
    this.#queue = [];
    this.#speech?.abort();
    this.#finish();
  }

  #finish(): void {
    this.#speech = undefined;
    this.#isOverruled = false;
    this.saying.value = undefined;
    this.hooks.duckAudio(false);
    this.hold.end();
  }

  #step(time: number): number {
    const { descriptions, captions } = this.context.trackSet.value;
    const by = this.#describeBy.value;
    const { readAloud } = this.context.settings.value;
    const linesOf = (name: 'descriptions' | 'captions', script: CueTrack | null, way: SpokenLine['by']): SpokenLine[] =>
      this.#prompters[name]
        .due(script, time)
        .map((cue) => ({ cue, language: script?.language ?? '', isDescription: name === 'descriptions', by: way }));
    if (this.context.clock.value.playing) {
      const described = linesOf('descriptions', by ? descriptions : null, by ?? 'none');
      const read = linesOf('captions', readAloud ? captions : null, 'voice').filter(({ cue }) => !isSoundEvent(cue));
      untracked(() => this.#add([...described, ...read]));
    }
    const nextSpeech = cueIndexOf(captions).nextStart(time) ?? Infinity;
    const beforeSpeech = (cueIndexOf(captions).nextStart(time + LEAD) ?? Infinity) - LEAD;
    return Math.min(cueIndexOf(descriptions).nextBoundary(time), nextSpeech, beforeSpeech);
  }

  #add(lines: SpokenLine[]): void {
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
    const line = this.saying.peek();
    if (!line || descriptionPause === 'never') return false;
    if (!line.isDescription)
      return this.#queue.length >= MAX_BACKLOG || this.#queue.some(({ isDescription }) => isDescription);
    if (descriptionPause === 'always' || this.#queue.length > 0) return true;
    const { captions } = this.context.trackSet.peek();
    const soon = this.context.now() + LEAD * 1.1;
    // With no captions to tell where speech is, the description's own time is all that is known to be free.
    return captions ? activeCues(captions, soon).some((cue) => !isSoundEvent(cue)) : soon >= line.cue.end;
  }

  async #sayAll(): Promise<void> {
    const speech = childOf(this.context.lifetime);
    this.#speech = speech;
    for (let line = this.#queue.shift(); line; line = this.#queue.shift()) {
      this.saying.value = line;
      // A subtitle goes with the picture, so playback goes on as soon as the voice has caught up.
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
      if (this.isMute.peek() && !stop.aborted) this.context.fault.value = undefined;
      this.isMute.value &&= stop.aborted;
    } catch (error) {
      if (!this.isMute.peek()) this.context.fault.value = faultOf(error);
      this.isMute.value = true;
    }
  }
}
