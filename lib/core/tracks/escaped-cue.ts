import type { RawCue } from './track';

/** For text that is plain, where a raw cue's is WebVTT. */
export function escapedCue(start: number, end: number, text: string): RawCue {
  return { start, end, text: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
}
