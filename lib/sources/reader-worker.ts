import { type Fault, faultOf } from '@/lib/failure';
import { withTypedSpeakers } from '@/lib/reading/typed-speakers';
import type { Transcript } from '@/lib/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/transcript/read';

export interface ReaderJob {
  bytes: Uint8Array;
  /** `isPart` is for a segment of a stream, too little of its track to tell whether names are the rule. */
  options: ReadOptions & { isPart?: boolean };
}

/** Any number of shares, from 0 to 1, come before the end. */
export type ReaderResult = { share: number } | { transcript: Transcript } | { fault: Fault };

addEventListener('message', ({ data: { bytes, options }, ports: [port] }: MessageEvent<ReaderJob>) => {
  const send = (result: ReaderResult): void => port?.postMessage(result);
  try {
    const transcript = readTranscript(bytes, { ...options, onProgress: (share) => send({ share }) });
    send({ transcript: options.isPart ? transcript : { ...transcript, cues: withTypedSpeakers(transcript.cues) } });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
