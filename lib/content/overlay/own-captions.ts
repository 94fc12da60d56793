import { onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import { LAYER_MARK } from './layer';

const MARK = 'data-sidecue-captions';

/** Where players draw their own captions. */
const CAPTION_BOXES = [
  '.able-captions-wrapper',
  '.h5p-video-captions',
  '.jw-captions',
  '.mejs-captions-layer',
  '.mejs__captions-layer',
  '.op-captions',
  '.player-timedtext',
  '.playkit-subtitles',
  '.plyr__captions',
  '.shaka-text-container',
  '.vds-captions',
  '.vjs-text-track-display',
  '.vp-captions',
  '.w-captions',
  '.ytp-caption-window-container',
];

// Each rule stands alone, since a browser drops a whole rule for a selector that it does not know.
const RULES = [`[${MARK}] :is(${CAPTION_BOXES})`, `[${MARK}]::cue`, `[${MARK}]::-webkit-media-text-track-container`]
  .map((selector) => `${selector} { opacity: 0 !important; visibility: hidden !important }`)
  .join('\n');

/** The outermost ancestor that contains no other player, or else the element itself. */
function outermostContainerOf(element: Element): Element {
  let container = element;
  while (container.parentElement && container.parentElement.querySelectorAll('video,audio,iframe').length <= 1)
    container = container.parentElement;
  return container;
}

/**
 * Hides the player's own captions with CSS. Their tracks stay on, since players take a change for the user's choice.
 */
export function hideOwnCaptions(element: Element, lifetime: AbortSignal): void {
  const root = element.getRootNode();
  const sheet = make('style', '', { textContent: RULES });
  const marked = [element, outermostContainerOf(element)];
  sheet.setAttribute(LAYER_MARK, '');
  (root instanceof ShadowRoot ? root : document.documentElement).append(sheet);
  for (const part of marked) part.setAttribute(MARK, '');
  onAbort(lifetime, () => {
    sheet.remove();
    for (const part of marked) part.removeAttribute(MARK);
  });
}
