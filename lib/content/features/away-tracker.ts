import { projectedTime } from '@/lib/core/timeline/clock';
import type { Span } from '@/lib/core/transcript/model';
import { after, childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

const MAX_SPANS = 100;
/** Seconds. Less than this has not been missed. */
const MIN_SPAN_SECONDS = 0.5;

/** Notes what plays while the user looks away, and pauses or rewinds where they want that. */
export class AwayTracker {
  #away: { since: number; lifetime: AbortController; played: Span[]; from?: number; isPausedByUs: boolean } | undefined;

  /** `pause` is the user's kind of pause, against which no description resumes. */
  constructor(
    private readonly context: MediaContext,
    private readonly pause: () => void,
  ) {}

  leave(since: number): void {
    const { context } = this;
    if (this.#away) return;
    const lifetime = childOf(context.lifetime);
    let { clock } = context.state.peek();
    const away = { since, lifetime, played: [] as Span[], from: this.#positionAt(since), isPausedByUs: false };
    this.#away = away;
    const onClock = (next: typeof clock): void => {
      if (next === clock) return;
      if (away.from !== undefined) this.#note(away.from, projectedTime(clock, next.at));
      away.from = next.playing ? next.time : undefined;
      away.isPausedByUs &&= !next.playing || clock.playing;
      clock = next;
    };
    context.watch(() => context.clock.value, onClock, lifetime.signal);
    const pauseIfWanted = (): void => {
      const { paused, isLive } = context.state.peek();
      // A picture-in-picture window is for watching from elsewhere.
      if (
        !context.settings.peek().pauseOnLeave ||
        !context.isInUse.peek() ||
        paused ||
        isLive ||
        globalThis.document?.pictureInPictureElement
      )
        return;
      this.pause();
      away.isPausedByUs = true;
      // What has played in the moment before our pause is no loss worth a mark.
      Object.assign(away, { from: undefined, played: [] });
    };
    after(since + context.settings.peek().shortestAbsence - Date.now(), pauseIfWanted, lifetime.signal);
  }

  /** Gives what has played since the user left. */
  comeBack(at: number): Span[] {
    const away = this.#away;
    if (!away) return [];
    const { context } = this;
    const { shortestAbsence, rewindOnReturn } = context.settings.peek();
    if (away.from !== undefined) this.#note(away.from, this.#positionAt(at) ?? away.from);
    away.lifetime.abort();
    this.#away = undefined;
    const goesOn = away.isPausedByUs || context.clock.peek().playing;
    const isAbsence = at - away.since >= shortestAbsence && context.isInUse.peek();
    if (goesOn && isAbsence && rewindOnReturn > 0 && !context.state.peek().ad)
      context.attempt('seek', Math.max(0, context.now() - rewindOnReturn));
    if (away.isPausedByUs) context.attempt('play', undefined);
    return isAbsence ? away.played.filter(({ start, end }) => end - start >= MIN_SPAN_SECONDS) : [];
  }

  /** Undefined unless it plays. The word of a leave comes late, so this also looks back. */
  #positionAt(moment: number): number | undefined {
    const clock = this.context.clock.peek();
    return clock.playing ? Math.max(0, projectedTime(clock, moment)) : undefined;
  }

  #note(start: number, end: number): void {
    const played = this.#away?.played ?? [];
    const last = played.at(-1);
    if (last && Math.abs(last.end - start) < MIN_SPAN_SECONDS) last.end = end;
    else if (played.length < MAX_SPANS) played.push({ start, end });
  }
}
