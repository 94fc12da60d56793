import { mediaUrlOf } from '@/lib/content/drivers/media/source';
import { toBase64 } from '@/lib/core/util/base64';
import { Failure } from '@/lib/core/util/failure';
import { after, childOf, onAbort, queue } from '@/lib/core/util/lifetime';
import { logError, swallow } from '@/lib/core/util/log';
import type { AudioInfo, RecordedChunk } from '@/lib/protocol/audio-capture';
import type { MediaContext } from './media-context';

const CHUNK_INTERVAL_MS = 500;
/** How long a panel's request waits for a chunk. */
const CHUNK_TIMEOUT_MS = 2000;
/** A panel that has sent no request for this long is taken to be gone. */
const IDLE_TIMEOUT_MS = 30_000;

const FORMAT = { mimeType: 'audio/webm; codecs=opus', audioBitsPerSecond: 64_000 };

type Capturable = HTMLMediaElement & { captureStream?(): MediaStream };

function mediaOf(element: Element): Capturable | null {
  return element instanceof HTMLMediaElement ? element : element.querySelector('video');
}

async function base64Of(blob: Blob): Promise<string> {
  // In Firefox the blob's buffer belongs to the page, and a content script cannot slice it, so it is copied first.
  const bytes = new Uint8Array(blob.size);
  bytes.set(new Uint8Array(await blob.arrayBuffer()));
  return toBase64(bytes);
}

export function describeAudio(element: Element): AudioInfo {
  const media = mediaOf(element);
  return {
    url: (media ? mediaUrlOf(media) : (element as Partial<HTMLAnchorElement>).href) || undefined,
    isProtected: Boolean(media?.mediaKeys),
    // Firefox's older `mozCaptureStream` is not used, because it silences the audio for the user.
    canRecord: typeof media?.captureStream === 'function',
  };
}

/** Records a player's audio for as long as a panel keeps requesting it. The user still hears the audio. */
export class AudioRecorder {
  readonly #enqueue = queue();
  #recording: AbortController | undefined;
  #idleTimer: AbortController | undefined;
  #chunks: RecordedChunk[] = [];
  #onChunk: (() => void) | undefined;
  #failure: Failure | undefined;
  #takeCount = 0;

  constructor(private readonly context: MediaContext) {}

  /** Returns the chunks recorded since the last call. If there are none, it waits briefly for the next. */
  async next(): Promise<RecordedChunk[]> {
    this.#recording ??= this.#start();
    this.#idleTimer?.abort();
    this.#idleTimer = childOf(this.#recording.signal);
    after(IDLE_TIMEOUT_MS, () => this.stop(), this.#idleTimer.signal);
    if (this.#chunks.length === 0 && !this.#failure) {
      await new Promise<void>((resolve) => {
        this.#onChunk = resolve;
        setTimeout(resolve, CHUNK_TIMEOUT_MS);
      });
    }
    if (this.#failure) throw this.#failure;
    return this.#chunks.splice(0);
  }

  stop(): void {
    this.#recording?.abort();
    this.#recording = undefined;
    this.#failure = undefined;
  }

  #start(): AbortController {
    const { context } = this;
    const media = mediaOf(context.player.element);
    if (media?.mediaKeys) throw new Failure('protectedMedia');
    const stream = this.#capture(media);
    const recording = childOf(context.lifetime);
    this.#chunks = [];
    onAbort(recording.signal, () => {
      for (const track of stream.getTracks()) track.stop();
    });
    /** A take is a span that is recorded without a break and at one speed. */
    let take: AbortController | undefined;
    const startTake = (): void => {
      take?.abort();
      take = childOf(recording.signal);
      const track = stream.getAudioTracks().findLast(({ readyState }) => readyState === 'live');
      if (track && context.clock.peek().playing) this.#record(track, take.signal, recording.signal);
    };
    // An ad, a stall and a seek each stop the clock.
    context.watchAll(
      () => [context.clock.value.playing, context.clock.value.rate, context.seekCount.value],
      startTake,
      recording.signal,
    );
    stream.addEventListener('addtrack', startTake, { signal: recording.signal });
    return recording;
  }

  #capture(media: Capturable | null): MediaStream {
    try {
      const stream = media?.captureStream?.();
      // The video is not needed, and copying it is costly.
      for (const track of stream?.getVideoTracks() ?? []) track.stop();
      if (stream) return stream;
    } catch (error) {
      // Neither the page nor a content script may capture media from another origin.
      logError(error);
    }
    throw new Failure('cannotRecord');
  }

  #record(track: MediaStreamTrack, lifetime: AbortSignal, recording: AbortSignal): void {
    const { context } = this;
    const takeInfo = { take: ++this.#takeCount, time: context.now(), rate: context.clock.peek().rate };
    const add = (read: () => Promise<Pick<RecordedChunk, 'base64' | 'end'>>): void =>
      void this.#enqueue(async () => {
        const content = await read().catch(swallow());
        if (recording.aborted) return;
        if (content) this.#chunks.push({ ...takeInfo, ...content });
        else this.#failure = new Failure('cannotRecord');
        this.#onChunk?.();
      });
    try {
      const recorder = new MediaRecorder(new MediaStream([track]), FORMAT);
      recorder.addEventListener('dataavailable', ({ data }) => add(async () => ({ base64: await base64Of(data) })));
      recorder.addEventListener('stop', () =>
        add(async () => ({ base64: '', end: context.isAtEnd() ? 'ended' : 'stopped' })),
      );
      recorder.start(CHUNK_INTERVAL_MS);
      onAbort(lifetime, () => {
        if (recorder.state !== 'inactive') recorder.stop();
      });
    } catch (error) {
      logError(error);
      this.#failure = new Failure('cannotRecord');
    }
  }
}
