/**
 * Captures a letter of a pattern. Escapes and character classes match whole, so that their letters stay as they are.
 */
const LETTER = /\\.|\[[^\]]*\]|([a-z])/gi;

/** The `webNavigation` filter that matches the same URLs as a service's `embedPattern`. */
export function navigationFilterFor({ source, ignoreCase }: RegExp): { originAndPathMatches: string } {
  // A filter has no flags, so each letter is spelt out in both cases.
  const inBothCases = (match: string, letter?: string): string =>
    letter ? `[${letter.toLowerCase()}${letter.toUpperCase()}]` : match;
  const hostAndPath = ignoreCase ? source.replace(LETTER, inBothCases) : source;
  return { originAndPathMatches: hostAndPath.replace(/^\^/, '^https?://') };
}
