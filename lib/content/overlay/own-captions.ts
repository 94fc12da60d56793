/** Hides a player's own captions. Their tracks stay on, since players take a change for the user's choice. */

import { type ShownSlot, watchPicture } from '@/lib/content/drawn/picture-watcher';
import type { TextBlock } from '@/lib/content/drawn/text-blocks';
import type { Slot } from '@/lib/core/drawn/slot';
import { essenceOf } from '@/lib/core/transcript/likeness/same-text';
import type { Cue } from '@/lib/core/transcript/model';
import { hasText } from '@/lib/core/transcript/plain-text';
import { onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import type { Player } from '@/lib/players/player';
import { LAYER_MARK } from './layer';

const MARK = 'data-sidecue-captions';
// Each rule stands alone, since a browser drops a whole rule for a selector that it does not know.
const RULES = [`[${MARK}]::cue`, `[${MARK}]::-webkit-media-text-track-container`]
  .map((selector) => `${selector} { opacity: 0 !important; visibility: hidden !important }`)
  .join('\n');
const HIDDEN = { opacity: '0', visibility: 'hidden' };

function hideNativeCaptions(video: Element, lifetime: AbortSignal): void {
  const root = video.getRootNode();
  const sheet = make('style', '', { textContent: RULES });
  sheet.setAttribute(LAYER_MARK, '');
  (root instanceof ShadowRoot ? root : document.documentElement).append(sheet);
  video.setAttribute(MARK, '');
  onAbort(lifetime, () => {
    sheet.remove();
    video.removeAttribute(MARK);
  });
}

/** An animation changes nothing in the page's DOM. */
function hide(element: Element): Animation {
  // Firefox lets a content script pass keyframes only to the constructor.
  const animation = new Animation(new KeyframeEffect(element, [HIDDEN, HIDDEN], { fill: 'forwards' }));
  animation.persist();
  animation.play();
  return animation;
}

/** Whether the blocks say what one of the cues says, and little else. */
function saysCue(blocks: readonly TextBlock[], cues: readonly Cue[]): boolean {
  const drawn = essenceOf([...new Set(blocks.map(({ text }) => text))].join(''));
  return [...cues.map(({ text }) => text), cues.map(({ text }) => text).join('')].map(essenceOf).some((said) => {
    const [shorter, longer] = drawn.length < said.length ? [drawn, said] : [said, drawn];
    return shorter.length > longer.length / 2 && longer.includes(shorter);
  });
}

/** Below the picture, the same words may be a line of the page's own transcript, which has more text around it. */
function standsAlone({ element, text }: TextBlock, media: Element): boolean {
  const siblings = [element.previousElementSibling, element.nextElementSibling];
  const isAlike = (other: Element | null): boolean =>
    other?.localName === element.localName && !other.contains(media) && hasText(other.textContent ?? '');
  const around = element.parentElement;
  return around?.contains(media)
    ? !siblings.some(isAlike)
    : (around?.textContent?.trim().length ?? 0) < text.length * 2;
}

/**
 * Captions that the page draws are recognised by their words, by how they behave, or by what the page calls them.
 * `cuesNow` returns the cues that Sidecue shows, or has just shown.
 */
export function hideOwnCaptions(player: Player, cuesNow: () => readonly Cue[], lifetime: AbortSignal): void {
  hideNativeCaptions(player.element, lifetime);
  /** For each slot that has matched a cue, the text that was last hidden there. */
  const matched = new WeakMap<Slot, string>();
  const isCaption = ({ slot, blocks }: ShownSlot): boolean => {
    if (!blocks.every((block) => block.isOnPicture || standsAlone(block, player.element))) return false;
    const text = blocks.map((block) => block.text).join();
    // A page may use the same place for a question or a message, for which it pauses.
    const goesOn = matched.has(slot) && (!player.state.paused || matched.get(slot) === text);
    if (!goesOn && !saysCue(blocks, cuesNow())) return (slot.isNamed && !slot.ignoresClock) || slot.isCaptions();
    matched.set(slot, text);
    return true;
  };
  const onLook = (shown: readonly ShownSlot[]): void => {
    const boxes = shown
      .filter(isCaption)
      .flatMap(({ blocks }) => blocks.map(({ element, namedBox }) => namedBox ?? element));
    const toHide = new Set<Element>(boxes.filter((box) => !box.querySelector('button,input,select,textarea')));
    for (const [box, animation] of watcher.hidden)
      if (!toHide.has(box) && watcher.hidden.delete(box)) animation.cancel();
    for (const box of toHide) if (!watcher.hidden.has(box)) watcher.hidden.set(box, hide(box));
  };
  const watcher = watchPicture(player, onLook, lifetime);
  watcher.look();
  onAbort(lifetime, () => {
    for (const animation of watcher.hidden.values()) animation.cancel();
    watcher.hidden.clear();
  });
}
