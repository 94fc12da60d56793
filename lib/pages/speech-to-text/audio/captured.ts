import { ReadableStreamSource } from 'mediabunny';
import { fromBase64 } from '@/lib/core/util/base64';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { RecordedChunk } from '@/lib/protocol/audio-capture';
import type { AudioBlock, CapturedAudio } from './audio-source';
import { blocksOf, inputOf } from './decode';

/** One unbroken span of playback, with a stream of its encoded bytes. */
interface Take extends Pick<RecordedChunk, 'time' | 'rate'> {
  bytes: ReadableStream<Uint8Array>;
}

export interface RecorderConnection {
  /** Starts the recorder if necessary, and waits for its next chunks. There are none while the media is not playing. */
  next(): Promise<RecordedChunk[]>;
  stop(): void;
}

/** Polls even while a chunk is being recognised, since the frame stops recording for a panel that stops polling. */
function takesOf(recorder: RecorderConnection, signal: AbortSignal): ReadableStream<Take | 'idle'> {
  const openTakes = new Map<number, ReadableStreamDefaultController<Uint8Array>>();
  const pump = async (takes: ReadableStreamDefaultController<Take | 'idle'>): Promise<void> => {
    while (!signal.aborted) {
      const chunks = await recorder.next();
      if (chunks.length === 0 && openTakes.size === 0) takes.enqueue('idle');
      for (const { take, time, rate, base64, end } of chunks) {
        if (!openTakes.has(take))
          takes.enqueue({
            time,
            rate,
            bytes: new ReadableStream({ start: (bytes) => void openTakes.set(take, bytes) }),
          });
        if (base64) openTakes.get(take)?.enqueue(fromBase64(base64));
        if (!end) continue;
        openTakes.get(take)?.close();
        openTakes.delete(take);
        if (end === 'ended') takes.enqueue('idle');
      }
    }
    signal.throwIfAborted();
  };
  return new ReadableStream({
    start(takes) {
      onAbort(signal, () => takes.error(signal.reason));
      void pump(takes).catch((error) => {
        // The audio that has arrived is still recognised before the failure is reported.
        for (const bytes of openTakes.values()) bytes.close();
        if (!signal.aborted) takes.enqueue(error);
      });
    },
  });
}

async function* decode({ time, rate, bytes }: Take, signal: AbortSignal): AsyncGenerator<AudioBlock> {
  // The source cancels its stream when it is done, but later bytes must still have somewhere to go.
  const input = inputOf(new ReadableStreamSource(bytes.pipeThrough(new TransformStream(), { preventCancel: true })));
  const decoding = childOf(signal);
  onAbort(decoding.signal, () => input.dispose());
  try {
    // A take that was stopped at once has no track.
    const track = await input.getPrimaryAudioTrack().catch(swallow(null));
    if (!track) return;
    for await (const block of blocksOf(track, { start: 0, end: Infinity }, signal))
      yield { ...block, time: time + block.time * rate, rate };
  } finally {
    decoding.abort();
  }
}

export function capturedAudio(recorder: RecorderConnection, duration: number): CapturedAudio {
  return {
    kind: 'captured',
    duration,
    close: () => undefined,
    async *listen(signal) {
      const listening = childOf(signal);
      const takes = takesOf(recorder, listening.signal).getReader();
      try {
        for (;;) {
          const { value: take } = await takes.read();
          if (take instanceof Error) {
            yield 'idle';
            throw take;
          }
          if (take === 'idle') yield take;
          else if (take) yield* decode(take, listening.signal);
        }
      } finally {
        listening.abort();
        recorder.stop();
      }
    },
  };
}
