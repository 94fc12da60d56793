import { hasWordOf } from '@/lib/core/util/name-words';
import { namesOf } from '@/lib/platform/dom/ancestors';
import { PLAYER_PARTS } from './dormant/signs';

const BUTTONS = 'button,[role="button"]';
/** Many players make their buttons from plain elements. */
export const MAY_BE_PLAY_BUTTON = `${BUTTONS},${PLAYER_PARTS}`;

/** A play button's label in the UI's languages and a few more: alone, with the kind of media, or before a title. */
const PLAY_LABEL =
  /^(toggle )?(play|abspielen|wiedergabe|lecture|lire|reproducir|reproduzir|riproduci|afspelen|再生|播放|재생|تشغيل)( ?\W*$|[,:/] ?\D| (and pause|(the |this |la |el )?(v[ií]d[eé]o|audio|episode|podcast|media|movie|track|song)\b))/i;
const namesPlay = hasWordOf('play playbtn playbutton');

export function isPlayButton(element: Element): boolean {
  const isNamed = namesPlay(namesOf(element));
  if (!element.matches(BUTTONS))
    return isNamed && !element.closest('a[href]') && !element.querySelector(`${BUTTONS},video,audio`);
  const labels = [element.ariaLabel, element.getAttribute('title'), element.textContent?.slice(0, 200)];
  return isNamed || labels.some((label) => PLAY_LABEL.test(label?.trim() ?? ''));
}

export function playButtonIn(root: ParentNode): HTMLElement | undefined {
  return [...root.querySelectorAll<HTMLElement>(MAY_BE_PLAY_BUTTON)].find(isPlayButton);
}

/** Sends the events of a whole click, since some buttons act on the pointer's events and ignore `click`. */
export function press(button: HTMLElement): void {
  const init = { bubbles: true, cancelable: true, composed: true, pointerType: 'mouse', isPrimary: true };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup'])
    button.dispatchEvent(new PointerEvent(type, init));
  button.click();
}
