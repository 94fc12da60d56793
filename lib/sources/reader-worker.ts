import { type Fault, faultOf } from '@/lib/failure';
import type { Transcript } from '@/lib/transcript/model';
import { type JobOptions, readHere } from './read-job';

export interface ReaderJob {
  bytes: Uint8Array;
  options: JobOptions;
}

/** Any number of shares, from 0 to 1, come before the end. */
export type ReaderResult = { share: number } | { transcript: Transcript } | { fault: Fault };

addEventListener('message', ({ data: { bytes, options }, ports: [port] }: MessageEvent<ReaderJob>) => {
  const send = (result: ReaderResult): void => port?.postMessage(result);
  try {
    send({ transcript: readHere(bytes, { ...options, onProgress: (share) => send({ share }) }) });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
