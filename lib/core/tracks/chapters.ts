import { escapedCue } from './escaped-cue';
import type { FoundTrack } from './track';

export interface Chapter {
  start: number | undefined;
  title: string;
}

/** Services tell only where chapters start. The last one is given a day. */
const OPEN_END = 86_400;

export function chapterTracks(id: string, chapters: readonly Chapter[]): FoundTrack[] {
  const valid = chapters
    .flatMap(({ start, title }) => (start !== undefined && start >= 0 && title ? { start, title } : []))
    .sort((a, b) => a.start - b.start);
  const cues = valid.map(({ start, title }, index) =>
    escapedCue(start, valid[index + 1]?.start ?? start + OPEN_END, title),
  );
  return cues.length > 0
    ? [{ id, kind: 'chapters', label: '', language: '', revision: cues.length, read: () => ({ cues }) }]
    : [];
}
