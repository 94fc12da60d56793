import type { Cue, Transcript } from '@/lib/core/transcript/model';
import { unpackCues } from '@/lib/core/transcript/packed-cues';
import { Failure } from '@/lib/core/util/failure';
import { isDebugLogOn } from '@/lib/core/util/log';
import type { ParseMessage, ParseOptions, ParseRequest } from '@/lib/protocol/parser';

let worker: Worker | undefined;

/** A page that is sure to parse calls this early, since a worker takes a while to start. */
export function startParserWorker(): Worker {
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return worker;
}

/** Parses a transcript off the main thread, so that a large file does not freeze the controls. */
export function parseInWorker(
  bytes: Uint8Array,
  { onProgress, onOpening, signal: _, ...options }: ParseOptions & { signal?: AbortSignal },
): Promise<Transcript> {
  const parser = startParserWorker();
  const cues: Cue[] = [];
  const { port1, port2 } = new MessageChannel();
  const done = new AbortController();
  return new Promise<Transcript>((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<ParseMessage>) => {
      if ('share' in data) onProgress?.(data.share);
      else if ('opening' in data) onOpening?.(data.opening);
      else if ('batch' in data) cues.push(...unpackCues(data.batch));
      else if ('fault' in data) reject(new Failure(data.fault.code, data.fault.detail));
      else resolve({ ...data.transcript, cues });
    };
    const onError = ({ message }: ErrorEvent): void => {
      worker = undefined;
      reject(new Failure('unexpected', message));
    };
    parser.addEventListener('error', onError, { signal: done.signal });
    parser.postMessage({ bytes, options, debugLog: isDebugLogOn() } satisfies ParseRequest, [port2]);
  }).finally(() => {
    done.abort();
    port1.close();
  });
}
