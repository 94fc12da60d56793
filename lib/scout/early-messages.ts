const FIRST_KEPT = 20;
const LAST_KEPT = 100;

/** Keeps the first messages, which say what a player is, and the last, which say how it stands. */
export function keepEarly(early: MessageEvent[], event: MessageEvent): void {
  if (early.push(event) > FIRST_KEPT + LAST_KEPT) early.splice(FIRST_KEPT, 1);
}
