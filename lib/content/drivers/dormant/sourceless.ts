/** A player that has no media element, or one with no source, until its own play button is pressed. */

import { onAbort } from '@/lib/core/util/lifetime';
import { hasWordOf } from '@/lib/core/util/name-words';
import { ancestorsOf, namesOf } from '@/lib/platform/dom/ancestors';
import { shadowRootsIn } from '@/lib/platform/dom/shadow-roots';
import type { ElementDriver } from '@/lib/players/driver';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { ownTitle } from '@/lib/players/element/titles';
import { serviceAt } from '@/lib/services/catalog';
import { trackOfElement } from '../media/file-track';
import { libraryAround } from '../media/libraries';
import { isCalledPlayer, playerBoxOf } from '../media/player-box';
import { hasSource } from '../media/source';
import { titlesOf } from '../media/titles';
import { isPlayButton, MAY_BE_PLAY_BUTTON, press } from '../play-button';
import { hasHiddenAudio, hasScriptAudio } from '../script-audio';
import { FACADES } from './signs';

const MAX_DEPTH = 12;
const namesAudio = hasWordOf('audio podcast episode radio');

/** The boxes that are listed, so that a player with two play buttons is listed once. */
const listedBoxes = new Set<Element>();

function mediaIn(box: Element | Document): HTMLMediaElement[] {
  return [box, ...shadowRootsIn(box)].flatMap((root) => [...root.querySelectorAll<HTMLMediaElement>('video,audio')]);
}

/** A page may drive hidden audio or an embed from any button. Only where it has neither must the button make its media. */
function hasOtherMedia(): boolean {
  return hasScriptAudio() || mediaIn(document).some(hasSource) || document.querySelector('iframe[src*="//"]') !== null;
}

/** The player that a button would start: the nearest box with an empty media element, or else one called a player. */
function boxOf(button: Element): Element | undefined {
  const ancestors = ancestorsOf(button)
    .slice(1, MAX_DEPTH)
    .filter((part) => !part.matches('html'));
  if (ancestors.some((part) => part.matches(FACADES))) return undefined;
  const withMedia = ancestors.find(
    (part) => part.querySelector('video,audio,iframe') ?? part.shadowRoot?.querySelector('video,audio'),
  );
  if (withMedia && !withMedia.matches('body'))
    return withMedia.querySelector('iframe') || mediaIn(withMedia).some(hasSource) ? undefined : withMedia;
  // A player may have a frame to itself.
  const isPlayerFrame =
    frameElement !== null && (isCalledPlayer(frameElement) || /player/i.test(ownTitle(frameElement)));
  const box = isPlayerFrame ? document.body : (ancestors.findLast(isCalledPlayer) ?? withMedia);
  return box && !box.querySelector('iframe') && !hasOtherMedia() ? box : undefined;
}

const isListed = (box: Element): boolean =>
  [...listedBoxes].some((other) => other.contains(box) || box.contains(other));

export const sourceless: ElementDriver = {
  selector: MAY_BE_PLAY_BUTTON,
  accepts(button) {
    const isCandidate = button instanceof HTMLElement && isPlayButton(button) && !serviceAt(location.href);
    // A player may show its controls only once it has started, and have only its poster to click on until then.
    const box = isCandidate ? boxOf(button) : undefined;
    return box !== undefined && !isListed(box) && box.checkVisibility();
  },
  attach(player) {
    const button = player.element as HTMLElement;
    const box = boxOf(button) ?? button;
    listedBoxes.add(box);
    onAbort(player.signal, () => listedBoxes.delete(box));
    const shownButton = (): HTMLElement =>
      [button, ...box.querySelectorAll<HTMLElement>(MAY_BE_PLAY_BUTTON)].find(
        (other) => isPlayButton(other) && other.checkVisibility(),
      ) ?? button;
    player.offer({ play: () => press(shownButton()) });
    const refresh = (): void => {
      if (!boxOf(button)) player.end();
      const [media] = mediaIn(box);
      const playerBox = media && playerBoxOf(media).contains(box) ? playerBoxOf(media) : box;
      player.describe({
        kind:
          media?.localName === 'audio' ||
          (!media && (hasHiddenAudio() || namesAudio(`${namesOf(box)} ${button.ariaLabel} ${button.textContent}`)))
            ? 'audio'
            : 'video',
        library: libraryAround(button)?.library.name ?? '',
        ...titlesOf(media ?? button, playerBox),
        mediaKey: keyOfPosition(box),
        isDetached: !media,
        status: 'dormant',
      });
      player.tracks.set([...playerBox.querySelectorAll('track')].flatMap((track) => trackOfElement(track) ?? []));
    };
    refresh();
    return { refresh };
  },
};
