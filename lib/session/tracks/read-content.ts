import type { RawCue, TrackContent } from '@/lib/core/tracks/track';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import { readBytes } from '@/lib/session/parsing/parse-bytes';
import type { Reading, ReadingHints } from './track-option';

function readCues(raw: readonly RawCue[]): Reading {
  const cues = raw.flatMap(({ start, end, text }) => cueFrom({ start, end }, text) ?? []);
  return { cues: cues.sort((a, b) => a.start - b.start), warnings: [] };
}

export async function readContent(
  content: TrackContent,
  fetch: FrameFetch,
  hints: ReadingHints & { language: string },
): Promise<Reading> {
  if ('cues' in content) return readCues(content.cues);
  if ('address' in content) return readBytes((await fetch(content.address)).bytes, hints);
  const transcript = await readBytes(new TextEncoder().encode(content.text), { ...hints, encoding: 'utf-8' });
  return { ...transcript, encoding: undefined };
}
