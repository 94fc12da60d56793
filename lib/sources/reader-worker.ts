import { type Fault, faultOf } from '@/lib/failure';
import type { Transcript } from '@/lib/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/transcript/read';

export interface ReaderJob {
  bytes: Uint8Array;
  options: ReadOptions;
}

/** Any number of shares, from 0 to 1, come before the end. */
export type ReaderResult = { share: number } | { transcript: Transcript } | { fault: Fault };

addEventListener('message', ({ data: { bytes, options }, ports: [port] }: MessageEvent<ReaderJob>) => {
  const send = (result: ReaderResult): void => port?.postMessage(result);
  try {
    send({ transcript: readTranscript(bytes, { ...options, onProgress: (share) => send({ share }) }) });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
