import { withTypedSpeakers } from '@/lib/reading/typed-speakers';
import type { Cue, Transcript } from '@/lib/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/transcript/read';

/** `isPart` is for a segment of a stream, too little of its track to tell whether names are the rule. */
export type JobOptions = ReadOptions & {
  isPart?: boolean;
  /** Hears the first cues of a large file, where they can be read apart from the rest. */
  onOpening?(cues: Cue[]): void;
};

const OPENING = { fromBytes: 256 * 1024, bytes: 8 * 1024 };

export function openingOf(bytes: Uint8Array, options: JobOptions): Cue[] | undefined {
  if (bytes.length < OPENING.fromBytes) return undefined;
  try {
    const { format, cues } = readHere(bytes.subarray(0, OPENING.bytes), options);
    // The last one is cut off.
    return (format === 'vtt' || format === 'srt') && cues.length > 1 ? cues.slice(0, -1) : undefined;
  } catch {
    return undefined;
  }
}

export function readHere(bytes: Uint8Array, options: JobOptions): Transcript {
  const transcript = readTranscript(bytes, options);
  return options.isPart ? transcript : { ...transcript, cues: withTypedSpeakers(transcript.cues) };
}
