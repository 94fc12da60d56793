import type { Span } from '@/lib/core/transcript/model';
import { clamp } from '@/lib/core/util/numbers';
import type { PlayerState } from '@/lib/protocol/player';

/** A live player that is sent to the very edge has nothing to play there, and stalls. */
const LIVE_MARGIN_SECONDS = 2;

/** The span that a seek can reach. It is empty while the duration is unknown. */
export function seekableRangeOf({ isLive, seekable, duration }: PlayerState): Span {
  return isLive && seekable ? seekable : { start: 0, end: duration ?? 0 };
}

/** Clamps a time to the span that a seek can reach. */
export function clampToSeekable(time: number, state: PlayerState): number {
  const { start, end } = seekableRangeOf(state);
  const margin = state.isLive ? LIVE_MARGIN_SECONDS : 0;
  return clamp(time, start, end ? end - margin : Infinity);
}

/** How far along a span a time lies, from 0 to 100. */
export function percentAlong({ start, end }: Span, time: number): number {
  return end === start ? 0 : clamp(((time - start) / (end - start)) * 100, 0, 100);
}
