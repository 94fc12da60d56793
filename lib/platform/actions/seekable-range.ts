import type { Span } from '@/lib/core/transcript/model';
import { clamp } from '@/lib/core/util/numbers';
import type { PlayerState } from '@/lib/protocol/player';

/** A live player that is sent to the very edge has nothing to play there, and stalls. */
const LIVE_MARGIN = 2;

/** The times that a seek can reach. It has no length while they are unknown. */
export function reachOf({ isLive, seekable, duration }: PlayerState): Span {
  return (isLive && seekable) || { start: 0, end: duration ?? 0 };
}

export function withinReach(time: number, state: PlayerState): number {
  const { start, end } = reachOf(state);
  return clamp(time, start, end ? end - (state.isLive ? LIVE_MARGIN : 0) : Infinity);
}

/** How far along the reach a time lies, from 0 to 100. */
export function percentAlong({ start, end }: Span, time: number): number {
  return end === start ? 0 : clamp(((time - start) / (end - start)) * 100, 0, 100);
}
