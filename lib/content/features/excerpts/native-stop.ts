import { after, childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';

/** Seconds of playback past the end within which the browser's stop comes, if it does. */
const WINDOW = 1.5;

/**
 * A browser pauses a media element once, the first time that it plays past the end in its address. Sidecue has stopped
 * there more exactly, or the user has gone elsewhere, so that pause is undone.
 */
export function absorbNativeStop(context: MediaContext, end: number): void {
  const armed = childOf(context.lifetime);
  const { player } = context;
  let passed: { time: number; pauses: number } | undefined;
  const step = (time: number): number => {
    const { paused, clock } = context.state.value;
    if (time < end) passed = undefined;
    else if (!paused) passed ??= { time, pauses: player.pausesAsked };
    if (!passed) return end;
    const { pauses, time: since } = passed;
    if (paused) {
      passed = undefined;
      const resume = (): void => {
        if (pauses !== player.pausesAsked) return;
        armed.abort();
        if (!context.isAtEnd()) context.attempt('play', undefined);
      };
      // Our own stop may be about to follow.
      after(0, resume, armed.signal);
    } else if (time > since + WINDOW * clock.rate) queueMicrotask(() => armed.abort());
    return Infinity;
  };
  context.follow(step, armed.signal);
}
