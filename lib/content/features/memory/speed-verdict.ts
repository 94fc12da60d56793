/** What is known of a change of speed that Sidecue did not make. */
export interface SpeedChange {
  rate: number;
  /** The user has just worked the player's own controls. */
  hasGesture: boolean;
  /** It came right after Sidecue set the speed, and undoes that. */
  isRetort: boolean;
  /** What else the player did at about that time. */
  cameWith?: 'start' | 'seek' | 'stall';
}

/** A `choice` is kept and remembered, a `change` is only let be, and a `reset` is undone. */
export type Verdict = 'choice' | 'change' | 'reset';

export function judgeSpeed({ rate, hasGesture, isRetort, cameWith }: SpeedChange): Verdict {
  if (isRetort) return 'reset';
  // A click on Play or on the seek bar is a gesture too, but no choice of speed.
  if (rate === 1) return hasGesture && !cameWith ? 'choice' : 'reset';
  if (cameWith === 'start') return 'reset';
  return hasGesture ? 'choice' : 'change';
}
