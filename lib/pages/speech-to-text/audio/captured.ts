import { ReadableStreamSource } from 'mediabunny';
import { fromBase64 } from '@/lib/core/util/base64';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { RecordedChunk } from '@/lib/protocol/audio-capture';
import type { AudioBlock, CapturedAudio } from './audio-source';
import { blocksOf, inputOf } from './decode';

/** One unbroken stretch of playback, as its encoded bytes arrive. */
interface Take extends Pick<RecordedChunk, 'time' | 'rate'> {
  bytes: ReadableStream<Uint8Array>;
}

export interface RecorderConnection {
  /** Starts the recorder if need be, and waits for what it has. Nothing comes while the media does not play. */
  next(): Promise<RecordedChunk[]>;
  stop(): void;
}

/** It goes on asking while a piece is being recognised, since the frame stops recording for a panel that does not. */
function takesOf(line: RecorderConnection, signal: AbortSignal): ReadableStream<Take | 'idle'> {
  const open = new Map<number, ReadableStreamDefaultController<Uint8Array>>();
  const pump = async (takes: ReadableStreamDefaultController<Take | 'idle'>): Promise<void> => {
    while (!signal.aborted) {
      const parts = await line.next();
      if (parts.length === 0 && open.size === 0) takes.enqueue('idle');
      for (const { take, time, rate, base64, end } of parts) {
        if (!open.has(take))
          takes.enqueue({ time, rate, bytes: new ReadableStream({ start: (bytes) => void open.set(take, bytes) }) });
        if (base64) open.get(take)?.enqueue(fromBase64(base64));
        if (!end) continue;
        open.get(take)?.close();
        open.delete(take);
        if (end === 'ended') takes.enqueue('idle');
      }
    }
    signal.throwIfAborted();
  };
  return new ReadableStream({
    start(takes) {
      onAbort(signal, () => takes.error(signal.reason));
      void pump(takes).catch((error) => {
        // What has arrived is still recognised, before the failure shows.
        for (const bytes of open.values()) bytes.close();
        if (!signal.aborted) takes.enqueue(error);
      });
    },
  });
}

async function* decode({ time, rate, bytes }: Take, signal: AbortSignal): AsyncGenerator<AudioBlock> {
  // The source cancels its stream when it is done, and the rest must still have somewhere to go.
  const input = inputOf(new ReadableStreamSource(bytes.pipeThrough(new TransformStream(), { preventCancel: true })));
  const reading = childOf(signal);
  onAbort(reading.signal, () => input.dispose());
  try {
    // A take that was stopped at once has no track.
    const track = await input.getPrimaryAudioTrack().catch(swallow(null));
    if (!track) return;
    for await (const block of blocksOf(track, { start: 0, end: Infinity }, signal))
      yield { ...block, time: time + block.time * rate, rate };
  } finally {
    reading.abort();
  }
}

export function capturedAudio(line: RecorderConnection, duration: number): CapturedAudio {
  return {
    kind: 'captured',
    duration,
    close: () => undefined,
    async *listen(signal) {
      const listening = childOf(signal);
      const takes = takesOf(line, listening.signal).getReader();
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
        line.stop();
      }
    },
  };
}
