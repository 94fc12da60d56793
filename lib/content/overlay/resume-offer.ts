import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { make } from '@/lib/platform/dom/make';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { PictureLayer } from './picture-layer';
import { button, CARD_STYLE, inUiLanguage, keepInputInside, returnFocusOnEnd } from './widgets';

interface Handlers {
  accept(): void;
  decline(): void;
}

/** Shows an offer on the player to resume from where the user stopped. */
export function offerResume(
  element: Element,
  time: number,
  { accept, decline }: Handlers,
  lifetime: AbortSignal,
): void {
  const resume = button(t('resume.offer', clockTime(time)), accept);
  resume.ariaDescription = spokenTime(time, uiLanguage());
  const card = make(
    'div',
    `${CARD_STYLE}; position: absolute; display: flex; pointer-events: auto`,
    { role: 'group', ariaLabel: t('extension.name'), ...inUiLanguage() },
    [resume, button(t('resume.decline'), decline, '✕')],
  );
  keepInputInside(card);
  returnFocusOnEnd(card, element, lifetime);
  const layer = new PictureLayer(
    element,
    {
      isAudio: () => element.localName === 'audio',
      onLayout: ({ isBar }) => Object.assign(card.style, { inset: isBar ? 'auto auto 0 0' : '.5em auto auto .5em' }),
    },
    lifetime,
  );
  layer.box.append(card);
  layer.setActive(true);
}
