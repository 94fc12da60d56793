import type { Clock } from '@/lib/core/timeline/clock';
import { swallow } from '@/lib/core/util/log';

/** A smaller drift is ignored. */
const MIN_DRIFT_SECONDS = 0.02;
/** Above this drift, a seek is quicker than catching up. */
const MAX_DRIFT_SECONDS = 0.4;
/** The drift is made up within about this time. */
const CATCH_UP_SECONDS = 0.4;

export type Follower = Pick<
  HTMLMediaElement,
  'currentTime' | 'playbackRate' | 'paused' | 'seeking' | 'duration' | 'pause' | 'play'
>;

/**
 * Brings a second video closer to the player's position. A seek takes time, so a small drift is made up by changing
 * speed.
 */
export function syncVideo(video: Follower, { playing, rate }: Clock, time: number): void {
  const target = Math.min(time, video.duration || Infinity);
  const shouldPlay = playing && target < (video.duration || Infinity);
  const behind = target - video.currentTime;
  const mustSeek = Math.abs(behind) > (shouldPlay ? MAX_DRIFT_SECONDS * Math.max(1, rate) : MIN_DRIFT_SECONDS);
  if (!shouldPlay && !video.paused) video.pause();
  if (mustSeek && !video.seeking) video.currentTime = target;
  if (!shouldPlay) return;
  const extraRate = mustSeek || video.seeking || Math.abs(behind) < MIN_DRIFT_SECONDS ? 0 : behind / CATCH_UP_SECONDS;
  video.playbackRate = Math.min(16, Math.max(rate / 4, rate + extraRate));
  // The video is muted, so only a pause that follows at once can make this reject.
  if (video.paused) video.play().catch(swallow());
}
