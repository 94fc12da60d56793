import { labelOf } from '@/lib/core/util/untrusted';
import type { ElementDriver } from '@/lib/players/driver';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { nearbyHeading, ownTitle } from '@/lib/players/element/titles';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { Identity } from '@/lib/protocol/player';
import { libraryTracks } from '../media/library-tracks';
import { hasSource } from '../media/source';
import { FACADES } from './signs';

const BUTTON = 'button,[role="button"],.play';

function isStillFacade(element: Element): boolean {
  const inside = [element, element.shadowRoot].flatMap((root) => [
    ...(root?.querySelectorAll('iframe,video,audio') ?? []),
  ]);
  return inside.every((child) => child instanceof HTMLMediaElement && !hasSource(child));
}

function identify(element: Element): Partial<Identity> {
  const id = element.getAttribute('videoid') ?? element.getAttribute('data-id');
  const service = element.localName === 'lite-vimeo' ? 'Vimeo' : 'YouTube';
  const title = labelOf(element.getAttribute('videotitle') ?? element.getAttribute('data-alt')) || ownTitle(element);
  return {
    ...(element.matches('.jwplayer') ? { library: 'JW Player' } : { service, title }),
    nearbyTitle: nearbyHeading(element) || labelOf(element.getAttribute('playlabel')),
    mediaKey: id ? `${service.toLowerCase()}:${labelOf(id)}` : keyOfPosition(element),
    status: 'dormant',
  };
}

/** A placeholder image that loads its player on a click, or a JW Player that has not loaded its media yet. */
export const facade: ElementDriver = {
  selector: FACADES,
  accepts: isStillFacade,
  attach(player) {
    const element = player.element as HTMLElement;
    const isJw = element.matches('.jwplayer');
    // A click on the button bubbles, so it works whether the button or the facade has the listener.
    const click = (): void => ((element.shadowRoot ?? element).querySelector<HTMLElement>(BUTTON) ?? element).click();
    const playJw = (): Promise<unknown> => loadMainWorldScript().then(() => queryMainWorld(element, 'jwPlay'));
    const play = isJw ? playJw : click;
    const refresh = (): void => {
      if (!isStillFacade(element)) player.end();
      player.describe(identify(element));
      // Until the custom element is defined, a click would do nothing.
      player.offer({ play: element.matches(':defined') ? play : undefined });
    };
    if (isJw)
      player.whileWatched(
        () => void loadMainWorldScript().then(() => player.tracks.set(libraryTracks(element, 'jwTracks'))),
      );
    refresh();
    return { refresh };
  },
};
