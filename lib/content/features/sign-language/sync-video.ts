import type { Clock } from '@/lib/core/timeline/clock';
import { swallow } from '@/lib/core/util/log';

/** Seconds of drift. Below the first nothing is done, and above the second a seek is quicker than catching up. */
const IN_STEP = 0.02;
const TOO_FAR = 0.4;
/** The drift is made up within about this many seconds. */
const CATCH_UP_TIME = 0.4;

export type Follower = Pick<
  HTMLMediaElement,
  'currentTime' | 'playbackRate' | 'paused' | 'seeking' | 'duration' | 'pause' | 'play'
>;

/** Brings a second video closer to the position of the first. A seek takes time, so a small drift is made up by speed. */
export function syncVideo(video: Follower, { playing, rate }: Clock, time: number): void {
  const target = Math.min(time, video.duration || Infinity);
  const shouldPlay = playing && target < (video.duration || Infinity);
  const behind = target - video.currentTime;
  const mustSeek = Math.abs(behind) > (shouldPlay ? TOO_FAR * Math.max(1, rate) : IN_STEP);
  if (!shouldPlay && !video.paused) video.pause();
  if (mustSeek && !video.seeking) video.currentTime = target;
  if (!shouldPlay) return;
  const extra = mustSeek || video.seeking || Math.abs(behind) < IN_STEP ? 0 : behind / CATCH_UP_TIME;
  video.playbackRate = Math.min(16, Math.max(rate / 4, rate + extra));
  // It is muted, so only a pause that follows at once can make this fail.
  if (video.paused) video.play().catch(swallow());
}
