import type { Identity } from '@/lib/protocol/player';

const SMALLEST_PICTURE = 48;
const LONGEST_SOUND_EFFECT = 4;

export function isTiny(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width < SMALLEST_PICTURE || height < SMALLEST_PICTURE;
}

export function standingOf(media: HTMLMediaElement, box: Element): Identity['standing'] {
  // Audio is often hidden behind the page's own buttons, so only its length tells.
  if (media.localName === 'audio') return !media.controls && media.duration < LONGEST_SOUND_EFFECT ? 'minor' : 'main';
  const isDecoration = media.muted && media.loop && !media.controls && media.textTracks.length === 0;
  return isDecoration || (isTiny(media) && isTiny(box)) ? 'minor' : 'main';
}
