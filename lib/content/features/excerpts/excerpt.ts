import { signal } from '@preact/signals-core';
import { SEEK_SLACK } from '@/lib/core/timeline/clock';
import { after, childOf } from '@/lib/core/util/lifetime';
import type { Excerpt, ExcerptEnding } from '@/lib/protocol/clip-run';
import type { PlayerState } from '@/lib/protocol/player';
import type { MediaContext } from '../media-context';

/** A player that can only seek to a key frame may land this far from the target. */
const KEY_FRAME_SECONDS = 2;
/**
 * A pause that overshoots the end by more than this is corrected, and a position this close to the end is at the end.
 */
const END_TOLERANCE_SECONDS = 0.03;
/** A position this far outside the excerpt may still come from Sidecue's own seek, or from a late pause. */
const JITTER_SECONDS = 0.75;
/** Stopping this far short of the media's end keeps a site from going on to its next video. */
const END_MARGIN_SECONDS = 0.02;
const SEEK_TIMEOUT_MS = 10_000;
const SETTLE_TIMEOUT_MS = 3000;

export interface ExcerptOptions {
  /** The player is already at the right position, so it needs no seek. */
  isThere?: boolean;
  onEnd(ending: ExcerptEnding): void;
}

/**
 * Pauses, and seeks back to `end` if the player overshoots. A player that is controlled by messages pauses late, and so
 * does any player whose timers are throttled.
 */
function stopAt(context: MediaContext, end: number, parent: AbortSignal): void {
  const settling = childOf(parent);
  /** The seek count at the moment when the player paused. Any later seek is the user's. */
  let seekCount: number | undefined;
  context.attempt('pause', undefined);
  after(SETTLE_TIMEOUT_MS, () => settling.abort(), settling.signal);
  const onState = ({ paused, clock }: PlayerState): void => {
    if (!paused && seekCount === undefined) return;
    seekCount ??= context.seekCount.peek();
    const isUndisturbed = paused && seekCount === context.seekCount.peek();
    const isLate = isUndisturbed && clock.time > end + END_TOLERANCE_SECONDS;
    // On the message route the final position may arrive after the pause, so the watch continues there.
    if (isLate || !isUndisturbed || context.player.refreshState) settling.abort();
    if (isLate) queueMicrotask(() => context.attempt('seek', end));
  };
  context.watch(() => context.state.value, onState, settling.signal);
}

/** Seeks to the start of an excerpt, and stops or loops at its end. It does not start playback. */
export function playExcerpt(
  context: MediaContext,
  excerpt: Excerpt,
  options: ExcerptOptions,
  lifetime: AbortSignal,
): void {
  const { start, mode } = excerpt;
  const phase = signal<'due' | 'seeking' | 'inside' | 'atEnd' | 'over'>(options.isThere ? 'inside' : 'due');
  let seekCount = context.seekCount.peek();
  let wasPaused = context.state.peek().paused;

  /**
   * Changes the phase, and returns Infinity so that `follow` waits for the next change. `command` is deferred, because
   * it changes the state that is being read.
   */
  const enter = (next: typeof phase.value, command?: () => void): number => {
    phase.value = next;
    if (command) {
      queueMicrotask(() => {
        if (!lifetime.aborted) command();
      });
    }
    return Infinity;
  };
  const seekStart = (): number => enter('seeking', () => context.attempt('seek', start));
  const finish = (ending: ExcerptEnding): number => enter('over', () => options.onEnd(ending));

  const reachEnd = (end: number, isPaused: boolean): number => {
    if (mode === 'loop') {
      if (isPaused && context.isAtEnd()) queueMicrotask(() => context.attempt('play', undefined));
      return seekStart();
    }
    if (excerpt.end !== undefined) queueMicrotask(() => stopAt(context, end, lifetime));
    return mode === 'always' ? enter('atEnd') : finish('finished');
  };

  context.follow((timeWithSlack) => {
    const time = timeWithSlack - SEEK_SLACK;
    const { ad, paused, duration, fault, isLive } = context.state.value;
    const end = Math.min(excerpt.end ?? Infinity, duration && !isLive ? duration - END_MARGIN_SECONDS : Infinity);
    const hasSeeked = seekCount !== context.seekCount.value;
    const hasStarted = wasPaused && !paused;
    seekCount = context.seekCount.peek();
    wasPaused = paused;
    const isInside = time >= start - JITTER_SECONDS && time < end;
    if (ad || phase.value === 'over') return Infinity;
    if (fault) return finish(fault);
    switch (phase.value) {
      case 'due':
        return start > end + END_TOLERANCE_SECONDS ? finish({ code: 'clipPastEnd', detail: '' }) : seekStart();
      case 'seeking':
        return Math.abs(time - start) < KEY_FRAME_SECONDS && (hasSeeked || time < end - END_TOLERANCE_SECONDS)
          ? enter('inside')
          : Infinity;
      case 'atEnd':
        if (isInside && time < end - JITTER_SECONDS) return enter('inside');
        if (hasStarted || time < start - JITTER_SECONDS) return seekStart();
        if (hasSeeked && time > end + JITTER_SECONDS) queueMicrotask(() => context.attempt('seek', end));
        return Infinity;
      default:
        if (hasSeeked && (time < start - KEY_FRAME_SECONDS || time > end + JITTER_SECONDS)) {
          if (mode !== 'always') return finish('left');
          if (time < start) return seekStart();
          return enter('atEnd', () => {
            context.attempt('pause', undefined);
            context.attempt('seek', end);
          });
        }
        return timeWithSlack >= end ? reachEnd(end, paused) : end;
    }
  }, lifetime);

  context.during(
    () => phase.value === 'seeking' && context.clock.value.playing,
    (seeking) => after(SEEK_TIMEOUT_MS, () => finish({ code: 'seekIgnored', detail: '' }), seeking),
    lifetime,
  );
}
