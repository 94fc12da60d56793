/** `crypto.randomUUID` is missing on plain http pages. */
export function randomId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join('');
}
