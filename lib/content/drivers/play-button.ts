import { hasWordOf } from '@/lib/core/util/name-words';
import { namesOf } from '@/lib/platform/dom/ancestors';

export const BUTTONS = 'button,[role="button"]';

/** The names of a play button in the UI's languages and a few more, alone or before the name of what it plays. */
const PLAY_LABEL =
  /^(play|abspielen|wiedergabe|lecture|lire|reproducir|reproduzir|riproduci|afspelen|再生|播放|재생|تشغيل)(?![\p{L}])/iu;
const namesPlay = hasWordOf('play playbtn playbutton');

export function isPlayButton(button: Element): boolean {
  const labels = [button.ariaLabel, button.getAttribute('title'), button.textContent?.slice(0, 200)];
  return labels.some((label) => PLAY_LABEL.test(label?.trim() ?? '')) || namesPlay(namesOf(button));
}

export function playButtonIn(root: ParentNode): HTMLElement | undefined {
  return [...root.querySelectorAll<HTMLElement>(BUTTONS)].find(isPlayButton);
}

/** Sends the events of a whole click, since some buttons act on the pointer's events and ignore `click`. */
export function press(button: HTMLElement): void {
  const init = { bubbles: true, cancelable: true, composed: true, pointerType: 'mouse', isPrimary: true };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup'])
    button.dispatchEvent(new PointerEvent(type, init));
  button.click();
}
