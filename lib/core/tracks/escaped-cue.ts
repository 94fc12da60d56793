import type { RawCue } from './track';

/** Makes a raw cue from plain text, escaping the characters that WebVTT would read as markup. */
export function escapedCue(start: number, end: number, text: string): RawCue {
  return { start, end, text: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
}
