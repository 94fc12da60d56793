import { shownTime, type Timing } from '@/lib/core/editing/timing';
import type { Insert } from '@/lib/core/passages/passages';
import type { Cue } from '@/lib/core/transcript/model';
import type { ParsedTrack } from './track-option';

interface Companions {
  chapters: ParsedTrack | undefined;
  descriptions: ParsedTrack | undefined;
  showsNotes: boolean;
}

/** The chapter headings, descriptions and notes that go among a transcript's cues. */
export function insertsOf(
  content: ParsedTrack | undefined,
  timing: Timing,
  { chapters, descriptions, showsNotes }: Companions,
): Insert[] {
  const toInserts = (kind: Insert['kind'], cues: readonly Cue[] = []): Insert[] =>
    cues.map(({ start, text }) => ({ kind, at: start, text }));
  const header = Object.entries(content?.metadata ?? {}).map(([name, value]) => ({
    at: -1,
    text: `${name}: ${value}`,
  }));
  const comments = (content?.notes ?? []).map(({ at, text }) => ({ at: shownTime(at, timing), text }));
  const notes = showsNotes ? [...header, ...comments].map((note): Insert => ({ kind: 'note', ...note })) : [];
  if (content?.untimed) return notes;
  return [
    ...toInserts('chapter', chapters?.cues ?? content?.chapters),
    ...toInserts('description', descriptions?.cues),
    ...notes,
  ];
}
