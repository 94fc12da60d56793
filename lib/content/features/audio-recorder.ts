import { mediaUrlOf } from '@/lib/content/drivers/media/source';
import { toBase64 } from '@/lib/core/util/base64';
import { Failure } from '@/lib/core/util/failure';
import { after, childOf, onAbort, queue } from '@/lib/core/util/lifetime';
import { logError, swallow } from '@/lib/core/util/log';
import type { AudioInfo, RecordedChunk } from '@/lib/protocol/audio-capture';
import type { MediaContext } from './media-context';

/** In milliseconds: between two parts, that a panel waits for one, and after which one that has not asked is gone. */
const TIMES = { part: 500, wait: 2000, abandoned: 30_000 };

const FORMAT = { mimeType: 'audio/webm; codecs=opus', audioBitsPerSecond: 64_000 };

type Capturable = HTMLMediaElement & { captureStream?(): MediaStream };

function mediaOf(element: Element): Capturable | null {
  return element instanceof HTMLMediaElement ? element : element.querySelector('video');
}

async function base64Of(blob: Blob): Promise<string> {
  // In Firefox the blob's buffer is the page's, and a content script cannot make views of parts of it.
  const bytes = new Uint8Array(blob.size);
  bytes.set(new Uint8Array(await blob.arrayBuffer()));
  return toBase64(bytes);
}

export function describeAudio(element: Element): AudioInfo {
  const media = mediaOf(element);
  return {
    url: (media ? mediaUrlOf(media) : (element as Partial<HTMLAnchorElement>).href) || undefined,
    isProtected: Boolean(media?.mediaKeys),
    // Firefox's older `mozCaptureStream` takes the sound away from the user.
    canRecord: typeof media?.captureStream === 'function',
  };
}

/** Records a player's sound for a panel, for as long as that keeps asking. The user goes on hearing it. */
export class AudioRecorder {
  readonly #inTurn = queue();
  #recording: AbortController | undefined;
  #watch: AbortController | undefined;
  #parts: RecordedChunk[] = [];
  #onPart: (() => void) | undefined;
  #failure: Failure | undefined;
  #takes = 0;

  constructor(private readonly context: MediaContext) {}

  /** What has been recorded since the last call. It waits a moment if that is nothing. */
  async next(): Promise<RecordedChunk[]> {
    this.#recording ??= this.#start();
    this.#watch?.abort();
    this.#watch = childOf(this.#recording.signal);
    after(TIMES.abandoned, () => this.stop(), this.#watch.signal);
    if (this.#parts.length === 0 && !this.#failure) {
      await new Promise<void>((resolve) => {
        this.#onPart = resolve;
        setTimeout(resolve, TIMES.wait);
      });
    }
    if (this.#failure) throw this.#failure;
    return this.#parts.splice(0);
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
    this.#parts = [];
    onAbort(recording.signal, () => stream.getTracks().forEach((track) => void track.stop()));
    let take: AbortController | undefined;
    const begin = (): void => {
      take?.abort();
      take = childOf(recording.signal);
      const track = stream.getAudioTracks().findLast(({ readyState }) => readyState === 'live');
      if (track && context.clock.peek().playing) this.#record(track, take.signal, recording.signal);
    };
    // An ad, a stall and a seek each stop the clock.
    context.watch(
      () => [context.clock.value.playing, context.clock.value.rate, context.jumps.value].join(),
      begin,
      recording.signal,
    );
    stream.addEventListener('addtrack', begin, { signal: recording.signal });
    return recording;
  }

  #capture(media: Capturable | null): MediaStream {
    try {
      const stream = media?.captureStream?.();
      // Encoding the picture is not needed, and copying it is costly.
      for (const track of stream?.getVideoTracks() ?? []) track.stop();
      if (stream) return stream;
    } catch (error) {
      logError(error);
      // Media from another origin is closed to the page, and so to us.
    }
    throw new Failure('cannotRecord');
  }

  #record(track: MediaStreamTrack, lifetime: AbortSignal, recording: AbortSignal): void {
    const { context } = this;
    const facts = { take: ++this.#takes, time: context.now(), rate: context.clock.peek().rate };
    const add = (read: () => Promise<Pick<RecordedChunk, 'base64' | 'end'>>): void =>
      void this.#inTurn(async () => {
        const part = await read().catch(swallow());
        if (recording.aborted) return;
        if (part) this.#parts.push({ ...facts, ...part });
        else this.#failure = new Failure('cannotRecord');
        this.#onPart?.();
      });
    try {
      const recorder = new MediaRecorder(new MediaStream([track]), FORMAT);
      recorder.addEventListener('dataavailable', ({ data }) => add(async () => ({ base64: await base64Of(data) })));
      recorder.addEventListener('stop', () =>
        add(async () => ({ base64: '', end: context.isAtEnd() ? 'ended' : 'stopped' })),
      );
      recorder.start(TIMES.part);
      onAbort(lifetime, () => recorder.state === 'inactive' || recorder.stop());
    } catch (error) {
      logError(error);
      this.#failure = new Failure('cannotRecord');
    }
  }
}
