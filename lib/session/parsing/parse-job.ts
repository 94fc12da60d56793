import { withTypedSpeakers } from '@/lib/core/passages/typed-speakers';
import type { Cue, Transcript } from '@/lib/core/transcript/model';
import { readTranscript } from '@/lib/core/transcript/read';
import type { ParseOptions } from '@/lib/protocol/parser';

const LARGE_FILE_BYTES = 256 * 1024;
const OPENING_BYTES = 8 * 1024;

/** Returns the first cues of a large WebVTT or SRT file, to show while the rest is parsed. */
export function openingOf(bytes: Uint8Array, options: ParseOptions): Cue[] | undefined {
  if (bytes.length < LARGE_FILE_BYTES) return undefined;
  try {
    const { format, cues } = parseOnThisThread(bytes.subarray(0, OPENING_BYTES), options);
    // The last cue may be cut off.
    return (format === 'vtt' || format === 'srt') && cues.length > 1 ? cues.slice(0, -1) : undefined;
  } catch {
    return undefined;
  }
}

export function parseOnThisThread(bytes: Uint8Array, options: ParseOptions): Transcript {
  const transcript = readTranscript(bytes, options);
  return options.isPart ? transcript : { ...transcript, cues: withTypedSpeakers(transcript.cues) };
}
