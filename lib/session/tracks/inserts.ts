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
  reading: ParsedTrack | undefined,
  timing: Timing,
  { chapters, descriptions, showsNotes }: Companions,
): Insert[] {
  const of = (kind: Insert['kind'], cues: readonly Cue[] = []): Insert[] =>
    cues.map(({ start, text }) => ({ kind, at: start, text }));
  const header = Object.entries(reading?.metadata ?? {}).map(([name, value]) => ({
    at: -1,
    text: `${name}: ${value}`,
  }));
  const comments = (reading?.notes ?? []).map(({ at, text }) => ({ at: shownTime(at, timing), text }));
  const notes = showsNotes ? [...header, ...comments].map((note): Insert => ({ kind: 'note', ...note })) : [];
  if (reading?.untimed) return notes;
  return [...of('chapter', chapters?.cues ?? reading?.chapters), ...of('description', descriptions?.cues), ...notes];
}
