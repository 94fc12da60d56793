import { signal } from '@preact/signals-core';
import { SEEK_SLACK } from '@/lib/core/timeline/clock';
import { after, childOf } from '@/lib/core/util/lifetime';
import type { Excerpt, ExcerptEnding } from '@/lib/protocol/clip-run';
import type { PlayerState } from '@/lib/protocol/player';
import type { MediaContext } from '../media-context';

/** Seconds. A player that can only seek to a key frame lands this far off. */
const LANDING = 2;
/** A stop that is later than this is taken back, and a position this close to the end is at the end. */
const EXACT = 0.03;
/** A report that is this far outside may still be our own seek, or a late stop. */
const JITTER = 0.75;
/** Stopping just short of the media's end keeps a site from going on to its next video. */
const LAST_MOMENT = 0.02;
const SEEK_WAIT = 10_000;
const SETTLE_WAIT = 3000;

export interface ExcerptOptions {
  /** The player is where it should be, so it needs no seek. */
  isThere?: boolean;
  onEnd(ending: ExcerptEnding): void;
}

/** A player that is told by message stops late, and so does any whose timers are throttled. */
function stopAt(context: MediaContext, end: number, parent: AbortSignal): void {
  const settling = childOf(parent);
  /** Counted when the player has paused. A later one is the user's. */
  let jumps: number | undefined;
  context.attempt('pause', undefined);
  after(SETTLE_WAIT, () => settling.abort(), settling.signal);
  const onState = ({ paused, clock }: PlayerState): void => {
    if (!paused && jumps === undefined) return;
    jumps ??= context.jumps.peek();
    const isUndisturbed = paused && jumps === context.jumps.peek();
    const isLate = isUndisturbed && clock.time > end + EXACT;
    // By messages, the position may follow the pause.
    if (isLate || !isUndisturbed || context.player.readAgain) settling.abort();
    if (isLate) queueMicrotask(() => context.attempt('seek', end));
  };
  context.watch(() => context.state.value, onState, settling.signal);
}

/** Takes the player to the start of an excerpt, and sees to its end. It does not start playback. */
export function playExcerpt(
  context: MediaContext,
  excerpt: Excerpt,
  conduct: ExcerptOptions,
  lifetime: AbortSignal,
): void {
  const { start, mode } = excerpt;
  const phase = signal<'due' | 'seeking' | 'inside' | 'atEnd' | 'over'>(conduct.isThere ? 'inside' : 'due');
  let jumps = context.jumps.peek();
  let wasPaused = context.state.peek().paused;

  /** Commands change the state that is being read, so they wait until it has been. */
  const enter = (next: typeof phase.value, then?: () => void): number => {
    phase.value = next;
    if (then) queueMicrotask(() => lifetime.aborted || then());
    return Infinity;
  };
  const seekStart = (): number => enter('seeking', () => context.attempt('seek', start));
  const finish = (ending: ExcerptEnding): number => enter('over', () => conduct.onEnd(ending));

  const reachEnd = (end: number, isPaused: boolean): number => {
    if (mode === 'loop') {
      if (isPaused && context.isAtEnd()) queueMicrotask(() => context.attempt('play', undefined));
      return seekStart();
    }
    if (excerpt.end !== undefined) queueMicrotask(() => stopAt(context, end, lifetime));
    return mode === 'always' ? enter('atEnd') : finish('finished');
  };

  context.follow((ahead) => {
    const time = ahead - SEEK_SLACK;
    const { ad, paused, duration, fault, isLive } = context.state.value;
    const end = Math.min(excerpt.end ?? Infinity, duration && !isLive ? duration - LAST_MOMENT : Infinity);
    const [hasJumped, hasStarted] = [jumps !== context.jumps.value, wasPaused && !paused];
    [jumps, wasPaused] = [context.jumps.peek(), paused];
    const isInside = time >= start - JITTER && time < end;
    if (ad || phase.value === 'over') return Infinity;
    if (fault) return finish(fault);
    switch (phase.value) {
      case 'due':
        return start > end + EXACT ? finish({ code: 'clipPastEnd', detail: '' }) : seekStart();
      case 'seeking':
        return Math.abs(time - start) < LANDING && (hasJumped || time < end - EXACT) ? enter('inside') : Infinity;
      case 'atEnd':
        if (isInside && time < end - JITTER) return enter('inside');
        if (hasStarted || time < start - JITTER) return seekStart();
        if (hasJumped && time > end + JITTER) queueMicrotask(() => context.attempt('seek', end));
        return Infinity;
      default:
        if (hasJumped && (time < start - LANDING || time > end + JITTER)) {
          if (mode !== 'always') return finish('left');
          return time < start
            ? seekStart()
            : enter('atEnd', () => [context.attempt('pause', undefined), context.attempt('seek', end)]);
        }
        return ahead >= end ? reachEnd(end, paused) : end;
    }
  }, lifetime);

  context.during(
    () => phase.value === 'seeking' && context.clock.value.playing,
    (unmoved) => after(SEEK_WAIT, () => finish({ code: 'seekIgnored', detail: '' }), unmoved),
    lifetime,
  );
}
