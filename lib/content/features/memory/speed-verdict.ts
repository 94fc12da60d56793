/** What is known of a change of speed that Sidecue did not make. */
export interface SpeedChange {
  rate: number;
  /** The user has just used the player's own controls. */
  hasGesture: boolean;
  /** The change came right after Sidecue set the speed, and restores the previous speed. */
  isRevert: boolean;
  /** What else the player did at about that time. */
  cameWith?: 'start' | 'seek' | 'stall';
}

/** A `choice` is adopted and remembered, a `change` is only left alone, and a `reset` is undone. */
export type Verdict = 'choice' | 'change' | 'reset';

export function judgeSpeed({ rate, hasGesture, isRevert, cameWith }: SpeedChange): Verdict {
  if (isRevert) return 'reset';
  // A click on Play or on the seek bar is a gesture too, but is not a choice of speed.
  if (rate === 1) return hasGesture && !cameWith ? 'choice' : 'reset';
  if (cameWith === 'start') return 'reset';
  return hasGesture ? 'choice' : 'change';
}
