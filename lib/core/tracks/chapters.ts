import { escapedCue } from './escaped-cue';
import type { FoundTrack } from './track';

export interface Chapter {
  start: number | undefined;
  title: string;
}

/** Services report only where chapters start, so the last chapter is taken to last a day. */
const LAST_CHAPTER_SECONDS = 86_400;

/** Returns a list of one chapters track, or an empty list if no chapter is valid. */
export function chapterTracks(id: string, chapters: readonly Chapter[]): FoundTrack[] {
  const valid = chapters
    .flatMap(({ start, title }) => (start !== undefined && start >= 0 && title ? { start, title } : []))
    .sort((a, b) => a.start - b.start);
  const cues = valid.map(({ start, title }, index) =>
    escapedCue(start, valid[index + 1]?.start ?? start + LAST_CHAPTER_SECONDS, title),
  );
  return cues.length > 0
    ? [{ id, kind: 'chapters', label: '', language: '', revision: cues.length, read: () => ({ cues }) }]
    : [];
}
