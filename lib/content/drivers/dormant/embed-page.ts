import { labelOf } from '@/lib/core/util/untrusted';
import type { ElementDriver } from '@/lib/players/driver';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { serviceAt } from '@/lib/services/catalog';
import { hasSource } from '../media/source';

function playButton(): HTMLElement | undefined {
  if ([...document.querySelectorAll<HTMLMediaElement>('video,audio')].some(hasSource)) return undefined;
  // In a service's own embed, any button that mentions playing is the play button.
  return [...document.querySelectorAll<HTMLElement>('button,[role="button"]')].find((button) =>
    /(?<![a-z])play(?![a-z])/i.test(
      `${button.ariaLabel} ${button.title} ${button.getAttribute('class')} ${button.textContent}`,
    ),
  );
}

/** A service's embed that creates its media element only when its own play button is pressed. */
export const embedPage: ElementDriver = {
  selector: 'html',
  accepts: () => serviceAt(location.href) !== undefined && playButton() !== undefined,
  attach(player) {
    player.describe({
      service: serviceAt(location.href)?.name,
      nearbyTitle: labelOf(document.title),
      mediaKey: keyOfPosition(player.element),
      status: 'dormant',
    });
    player.setEmbedUrls([location.href]);
    player.offer({ play: () => playButton()?.click() });
    return {
      refresh() {
        if (!playButton()) player.end();
      },
    };
  },
};
