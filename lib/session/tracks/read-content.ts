import type { RawCue, TrackContent } from '@/lib/core/tracks/track';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { ParsedTrack, ParseHints } from './track-option';

function readCues(raw: readonly RawCue[]): ParsedTrack {
  const cues = raw.flatMap(({ start, end, text }) => cueFrom({ start, end }, text) ?? []);
  return { cues: cues.sort((a, b) => a.start - b.start), warnings: [] };
}

export async function readContent(
  content: TrackContent,
  fetch: FrameFetch,
  hints: ParseHints & { language: string },
): Promise<ParsedTrack> {
  if ('cues' in content) return readCues(content.cues);
  if ('url' in content) {
    const { bytes, isHidden } = await fetch(content.url);
    return { ...(await parseBytes(bytes, hints)), isKnownToPage: !isHidden };
  }
  const transcript = await parseBytes(new TextEncoder().encode(content.text), { ...hints, encoding: 'utf-8' });
  return { ...transcript, encoding: undefined };
}
