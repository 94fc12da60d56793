export const USUAL_SPEEDS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

/** `allowed` is null for a player that accepts any speed. */
export function closestSpeed(speed: number, allowed: readonly number[] | null): number {
  return allowed?.toSorted((a, b) => Math.abs(a - speed) - Math.abs(b - speed))[0] ?? speed;
}

/** The next speed up or down. At the end of the list, the speed stays the same. */
export function nextSpeed(speed: number, direction: 1 | -1, allowed: readonly number[] | null): number {
  const beyond = (allowed ?? USUAL_SPEEDS).filter((other) => (other - speed) * direction > 0);
  return closestSpeed(speed, beyond);
}
