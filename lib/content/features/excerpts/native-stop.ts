import { after, childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from '../media-context';

/** The browser's own pause comes within this much playback past the end, if it comes at all. */
const NATIVE_PAUSE_WINDOW_SECONDS = 1.5;

/**
 * A browser pauses a media element once, the first time that it plays past the end time in its URL's fragment. By then
 * Sidecue has stopped there more exactly, or the user has moved on, so this undoes the browser's pause.
 */
export function absorbNativeStop(context: MediaContext, end: number): void {
  const armed = childOf(context.lifetime);
  const { player } = context;
  /** Where playback was first seen past the end, and how many pauses Sidecue had requested by then. */
  let passed: { time: number; pauses: number } | undefined;
  const step = (time: number): number => {
    const { paused, clock } = context.state.value;
    if (time < end) passed = undefined;
    else if (!paused) passed ??= { time, pauses: player.pauseCommandCount };
    if (!passed) return end;
    const { pauses, time: since } = passed;
    if (paused) {
      passed = undefined;
      const resume = (): void => {
        if (pauses !== player.pauseCommandCount) return;
        armed.abort();
        if (!context.isAtEnd()) context.attempt('play', undefined);
      };
      // Sidecue's own pause may be about to follow.
      after(0, resume, armed.signal);
    } else if (time > since + NATIVE_PAUSE_WINDOW_SECONDS * clock.rate) queueMicrotask(() => armed.abort());
    return Infinity;
  };
  context.follow(step, armed.signal);
}
