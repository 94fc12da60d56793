import { type Fault, faultOf } from '@/lib/failure';
import type { Cue, Transcript } from '@/lib/transcript/model';
import { type PackedCues, packCues } from '@/lib/transcript/packed-cues';
import { type JobOptions, openingOf, readHere } from './read-job';

export interface ReaderJob {
  bytes: Uint8Array;
  options: JobOptions;
}

/** An opening, shares from 0 to 1, and then the cues in batches, come before the end. */
export type ReaderResult =
  | { share: number }
  | { opening: Cue[] }
  | { batch: PackedCues }
  | { transcript: Omit<Transcript, 'cues'> }
  | { fault: Fault };

/** Few enough for the panel to unpack between two frames. */
const BATCH = 2000;

addEventListener('message', ({ data: { bytes, options }, ports: [port] }: MessageEvent<ReaderJob>) => {
  const send = (result: ReaderResult): void => port?.postMessage(result);
  const opening = openingOf(bytes, options);
  if (opening) send({ opening });
  try {
    const { cues, ...transcript } = readHere(bytes, { ...options, onProgress: (share) => send({ share }) });
    for (let from = 0; from < cues.length; from += BATCH) send({ batch: packCues(cues.slice(from, from + BATCH)) });
    send({ transcript });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});
