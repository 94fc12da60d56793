/** Finds the blocks of text that a page shows on or just below a picture, and sorts out its controls and titles. */

import { namesCaptions, namesOtherText } from '@/lib/core/transcript/likeness/names';
import { readsAsWords } from '@/lib/core/transcript/likeness/speech';
import { tidy } from '@/lib/core/transcript/plain-text';
import { hasWordOf } from '@/lib/core/util/name-words';
import { ancestorsOf, namesOf } from '@/lib/platform/dom/ancestors';

export interface TextBlock {
  element: HTMLElement;
  text: string;
  rect: DOMRect;
  /** The same for blocks that take each other's place, as the captions of one player do. */
  slotKey: string;
  isOnPicture: boolean;
  /** The outermost element around the block that the page itself calls captions. */
  namedBox: HTMLElement | undefined;
}

const CONTROLS = `button,a[href],label,select,textarea,time,h1,h2,h3,h4,h5,h6,figcaption,script,style,
  ${['button', 'slider', 'menu', 'menuitem', 'listbox', 'tab', 'toolbar', 'tooltip', 'dialog', 'marquee', 'timer', 'log', 'heading'].map((role) => `[role=${role}]`)}`;
const namesInterface = hasWordOf(`
  title heading transcript chapters? tooltip tip menu settings? controls? controlbar toolbar time clock duration
  notice error loading spinner logo watermark stats playlist poster`);
const MAX_TEXT_LENGTH = 600;
const KEY_DEPTH = 4;

/** The element that lays out a text as a line or a paragraph. */
export function blockAround(element: Element): Element {
  const isInline = (part: Element): boolean => {
    const { display, position } = getComputedStyle(part);
    return (
      /^(inline|ruby|contents)/.test(display) &&
      position !== 'absolute' &&
      !part.parentElement?.querySelector(':scope > video')
    );
  };
  return ancestorsOf(element).find((part) => !isInline(part)) ?? element;
}

/** The text as it is laid out. `innerText` would be empty once Sidecue has hidden it. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof HTMLElement) || node.matches('style,script,rt,[hidden]')) return '';
  if (node.localName === 'br') return '\n';
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const text = [...node.childNodes].map(textOf).join('');
  return /^inline-/.test(display) ? ` ${text} ` : /^(inline|ruby|contents)/.test(display) ? text : `\n${text}\n`;
}

/** Only the block's own lines. A block inside it is a `TextBlock` by itself. */
function ownTextOf(block: Element): string {
  const isOwn = (node: Node): boolean => !(node instanceof Element) || blockAround(node) !== node;
  return tidy([...block.childNodes].filter(isOwn).map(textOf).join(''));
}

function isShown(parts: readonly Element[], isHiddenBySidecue: (part: Element) => boolean): boolean {
  const [block] = parts;
  if (!parts.some(isHiddenBySidecue))
    return block?.checkVisibility({ opacityProperty: true, visibilityProperty: true }) ?? false;
  const isClear = (part: Element): boolean =>
    isHiddenBySidecue(part) ? (part as HTMLElement).style.opacity === '0' : getComputedStyle(part).opacity === '0';
  return Boolean(block?.checkVisibility()) && !parts.some(isClear);
}

export interface Scene {
  /** The rectangle around the player's pictures. */
  picture: DOMRect;
  /** The media element and all that contains it. Their names describe the player's state, and not a text. */
  holders: ReadonlySet<Element>;
  isHiddenBySidecue(part: Element): boolean;
}

/** How far below the picture a player may have its captions, in pixels. */
export const BELOW_PICTURE = 140;

/** Returns undefined for anything that is hidden, is elsewhere, or is part of the player's interface. */
export function readBlock(element: Element, { picture, holders, isHiddenBySidecue }: Scene): TextBlock | undefined {
  if (
    !(element instanceof HTMLElement) ||
    holders.has(element) ||
    (element.textContent?.length ?? 0) > MAX_TEXT_LENGTH * 4
  )
    return undefined;
  const range = document.createRange();
  range.selectNodeContents(element);
  const rect = range.getBoundingClientRect();
  const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2];
  const isNear = x > picture.left && x < picture.right && y > picture.top && y < picture.bottom + BELOW_PICTURE;
  // A text that is only for screen readers is squeezed into a pixel.
  if (!isNear || element.offsetWidth < 3) return undefined;
  const parts = ancestorsOf(element).filter((part) => !holders.has(part));
  const text = ownTextOf(element);
  if (!readsAsWords(text) || text.length > MAX_TEXT_LENGTH || !isShown(parts, isHiddenBySidecue)) return undefined;
  const inside = [...element.querySelectorAll('*')].filter(
    (part) => part.textContent?.trim() === element.textContent?.trim(),
  );
  if ([...inside, ...parts].some((part) => part.matches(CONTROLS))) return undefined;

  const isOther = (part: Element): boolean => namesInterface(namesOf(part)) || namesOtherText(namesOf(part));
  const isCalledCaptions = (part: Element): boolean =>
    namesCaptions(namesOf(part).replace(/text[-_]track/gi, 'cue')) && !isOther(part);
  // The innermost name counts, since captions may lie in the layer of the controls.
  const telling = [...inside.reverse(), ...parts].find((part) => isOther(part) || isCalledCaptions(part));
  const isInControlBar =
    (parts[1]?.querySelector(':scope > :is(button,input,[role=button],[role=slider])') ?? null) !== null;
  if (telling ? isOther(telling) : isInControlBar) return undefined;
  const namedBox =
    parts.findLast((part) => isCalledCaptions(part) && !part.querySelector(CONTROLS)) ?? (telling && element);
  const labelOfPart = (part: Element): string =>
    `${part.localName}#${part.id}.${part.classList[0] ?? ''}`.replace(/\d+/g, '');
  const isOnPicture = y < picture.bottom;
  // Unnamed text in the upper half is kept apart, since that is where a title goes.
  const half = y < picture.top + picture.height / 2 ? 'upper' : 'lower';
  const slotKey = `${isOnPicture} ${namedBox ? 'named' : [half, ...parts.slice(0, KEY_DEPTH).map(labelOfPart)]}`;
  return { element, text, rect, slotKey, isOnPicture, namedBox: namedBox as HTMLElement | undefined };
}
