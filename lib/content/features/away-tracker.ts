import { projectedTime } from '@/lib/core/timeline/clock';
import type { Span } from '@/lib/core/transcript/model';
import { after, childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

const MAX_SPANS = 100;
/** A shorter span does not count as missed, and spans with a shorter gap between them are merged. */
const MIN_SPAN_SECONDS = 0.5;

interface AwayState {
  /** When the user left, in epoch milliseconds. */
  since: number;
  lifetime: AbortController;
  played: Span[];
  /** The position at which the span that is playing began. Undefined while nothing plays. */
  spanStart: number | undefined;
  isPausedByUs: boolean;
}

/** Records what plays while the user looks away, and pauses or rewinds if their preferences ask for that. */
export class AwayTracker {
  #away: AwayState | undefined;

  /** `pause` must act as a pause by the user, so that the end of a description does not resume playback. */
  constructor(
    private readonly context: MediaContext,
    private readonly pause: () => void,
  ) {}

  leave(since: number): void {
    const { context } = this;
    if (this.#away) return;
    const lifetime = childOf(context.lifetime);
    let { clock } = context.state.peek();
    const away: AwayState = { since, lifetime, played: [], spanStart: this.#positionAt(since), isPausedByUs: false };
    this.#away = away;
    const onClock = (next: typeof clock): void => {
      if (next === clock) return;
      if (away.spanStart !== undefined) this.#addSpan(away.spanStart, projectedTime(clock, next.at));
      away.spanStart = next.playing ? next.time : undefined;
      if (next.playing && !clock.playing) away.isPausedByUs = false;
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
      // The moment that played before this pause is too short to mark as missed.
      away.spanStart = undefined;
      away.played = [];
    };
    after(since + context.settings.peek().shortestAbsence - Date.now(), pauseIfWanted, lifetime.signal);
  }

  /** Returns the spans that have played since the user left. */
  comeBack(at: number): Span[] {
    const away = this.#away;
    if (!away) return [];
    const { context } = this;
    const { shortestAbsence, rewindOnReturn } = context.settings.peek();
    if (away.spanStart !== undefined) this.#addSpan(away.spanStart, this.#positionAt(at) ?? away.spanStart);
    away.lifetime.abort();
    this.#away = undefined;
    const willPlay = away.isPausedByUs || context.clock.peek().playing;
    const isAbsence = at - away.since >= shortestAbsence && context.isInUse.peek();
    if (willPlay && isAbsence && rewindOnReturn > 0 && !context.state.peek().ad)
      context.attempt('seek', Math.max(0, context.now() - rewindOnReturn));
    if (away.isPausedByUs) context.attempt('play', undefined);
    return isAbsence ? away.played.filter(({ start, end }) => end - start >= MIN_SPAN_SECONDS) : [];
  }

  /** Undefined unless the media is playing. `moment` may be in the past, since an absence is reported late. */
  #positionAt(moment: number): number | undefined {
    const clock = this.context.clock.peek();
    return clock.playing ? Math.max(0, projectedTime(clock, moment)) : undefined;
  }

  #addSpan(start: number, end: number): void {
    const played = this.#away?.played ?? [];
    const last = played.at(-1);
    if (last && Math.abs(last.end - start) < MIN_SPAN_SECONDS) last.end = end;
    else if (played.length < MAX_SPANS) played.push({ start, end });
  }
}
