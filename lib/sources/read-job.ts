import { withTypedSpeakers } from '@/lib/reading/typed-speakers';
import type { Transcript } from '@/lib/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/transcript/read';

/** `isPart` is for a segment of a stream, too little of its track to tell whether names are the rule. */
export type JobOptions = ReadOptions & { isPart?: boolean };

export function readHere(bytes: Uint8Array, options: JobOptions): Transcript {
  const transcript = readTranscript(bytes, options);
  return options.isPart ? transcript : { ...transcript, cues: withTypedSpeakers(transcript.cues) };
}
