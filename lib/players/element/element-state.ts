import type { Span } from '@/lib/core/transcript/model';
import { Failure, type Fault } from '@/lib/core/util/failure';
import type { StateUpdate } from '@/lib/players/state';

export const MEDIA_EVENTS = [
  'loadstart',
  'loadedmetadata',
  'durationchange',
  'emptied',
  'canplay',
  'play',
  'playing',
  'pause',
  'waiting',
  'seeking',
  'seeked',
  'timeupdate',
  'progress',
  'ratechange',
  'volumechange',
  'ended',
  'error',
] as const;

/** A browser that blocks playback rejects `play()` at once, while success has to wait for the network. */
const PLAY_REJECTION_TIMEOUT_MS = 250;

const FAULT_BY_CODE: Record<number, string> = { 2: 'mediaNetwork', 3: 'mediaDecode', 4: 'mediaSource' };

/** When every `<source>` has failed, the element has no `error`: it only runs out of candidates. */
function hasRunOutOfSources(media: HTMLMediaElement): boolean {
  return media.networkState === media.NETWORK_NO_SOURCE && media.querySelector('source') !== null;
}

function faultOfElement(media: HTMLMediaElement): Fault | null {
  const code = hasRunOutOfSources(media) ? 'mediaSource' : FAULT_BY_CODE[media.error?.code ?? 0];
  return code ? { code, detail: '' } : null;
}

function bufferedEnd({ buffered, currentTime }: HTMLMediaElement): number {
  for (let index = 0; index < buffered.length; index++) {
    if (buffered.start(index) <= currentTime && currentTime <= buffered.end(index)) return buffered.end(index);
  }
  return 0;
}

function seekableSpan({ seekable }: HTMLMediaElement): Span | null {
  const end = seekable.length > 0 ? seekable.end(seekable.length - 1) : 0;
  return end > 0 && Number.isFinite(end) ? { start: seekable.start(0), end } : null;
}

export function readElement(media: HTMLMediaElement): StateUpdate {
  const paused = media.paused || media.ended;
  return {
    time: media.currentTime,
    rate: media.playbackRate,
    paused,
    buffering: !paused && (media.seeking || media.readyState < media.HAVE_FUTURE_DATA),
    duration: Number.isFinite(media.duration) ? media.duration : null,
    buffered: Math.floor(bufferedEnd(media) * 10) / 10,
    volume: media.volume,
    muted: media.muted,
    loop: media.loop,
    isLive: media.duration === Infinity,
    seekable: seekableSpan(media),
    fault: faultOfElement(media),
  };
}

/** Starts playback. Throws only if the browser blocks autoplay: other errors show in the player's state. */
export async function playElement(media: HTMLMediaElement): Promise<void> {
  const rejection = media.play().then(
    () => undefined,
    (error: DOMException) => error,
  );
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, PLAY_REJECTION_TIMEOUT_MS));
  const error = await Promise.race([rejection, timeout]);
  if (error?.name === 'NotAllowedError') throw new Failure('autoplayBlocked');
}
