/**
 * Splits a key, a class list or a URL's path into lower-case words: `startTimeMs` and `start_time_ms` give the same.
 */
export function wordsOfName(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) => word.toLowerCase());
}

/** Returns a test for whether a name has a word that one of the space-separated patterns matches whole. */
export function hasWordOf(patterns: string): (name: string) => boolean {
  const word = new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`);
  return (name) => wordsOfName(name).some((part) => word.test(part));
}
