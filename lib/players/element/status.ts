import type { Identity } from '@/lib/protocol/player';

const MIN_PICTURE_PIXELS = 48;
export const MAX_SOUND_EFFECT_SECONDS = 4;

export function isTiny(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width < MIN_PICTURE_PIXELS || height < MIN_PICTURE_PIXELS;
}

export function statusOf(media: HTMLMediaElement, box: Element): Identity['status'] {
  // Audio is often hidden behind the page's own buttons, so only its duration can mark it as a sound effect.
  if (media.localName === 'audio' || !media.isConnected)
    return !media.controls && media.duration < MAX_SOUND_EFFECT_SECONDS ? 'minor' : 'main';
  const isDecoration = media.muted && media.loop && !media.controls && media.textTracks.length === 0;
  return isDecoration || (isTiny(media) && isTiny(box)) ? 'minor' : 'main';
}
