import { type Fault, faultOf } from '@/lib/failure';
import type { Transcript } from '@/lib/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/transcript/read';

export interface ReaderJob {
  bytes: Uint8Array;
  options: ReadOptions;
}

export type ReaderResult = { transcript: Transcript } | { fault: Fault };

function run({ bytes, options }: ReaderJob): ReaderResult {
  try {
    return { transcript: readTranscript(bytes, options) };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

addEventListener('message', ({ data, ports }: MessageEvent<ReaderJob>) => ports[0]?.postMessage(run(data)));
