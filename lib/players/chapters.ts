import type { RawCue } from './contract';
import type { FoundTrack } from './track-board';

export interface Chapter {
  start: number | undefined;
  title: string;
}

/** Services tell only where chapters start. The last one is given a day. */
const OPEN_END = 86_400;

/** A cue whose text is plain, not WebVTT. */
export function plainCue(start: number, end: number, text: string): RawCue {
  return { start, end, text: text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
}

export function chapterTracks(id: string, chapters: readonly Chapter[]): FoundTrack[] {
  const valid = chapters
    .flatMap(({ start, title }) => (start !== undefined && start >= 0 && title ? { start, title } : []))
    .sort((a, b) => a.start - b.start);
  const cues = valid.map(({ start, title }, index) =>
    plainCue(start, valid[index + 1]?.start ?? start + OPEN_END, title),
  );
  return cues.length > 0
    ? [{ id, kind: 'chapters', label: '', language: '', revision: cues.length, read: () => ({ cues }) }]
    : [];
}
