/** A player that has no media element, or one with no source, until its own play button is pressed. */

import { after, childOf, onAbort } from '@/lib/core/util/lifetime';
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
/** Each listed player is looked at again whenever the page changes. */
const MAX_LISTED = 30;
const MAX_LISTED_WITHOUT_MEDIA = 5;
const PRESS_AGAIN_MS = [2000, 5000, 10_000];
const namesAudio = hasWordOf('audio podcast episode radio');

/** The boxes that are listed, so that a player with two play buttons is listed once. */
const listedBoxes = new Set<Element>();

function mediaIn(box: Element | Document): HTMLMediaElement[] {
  return [box, ...shadowRootsIn(box)].flatMap((root) => [...root.querySelectorAll<HTMLMediaElement>('video,audio')]);
}

interface Survey {
  /** For each element around a media element or a frame, whether all that it holds is media with no source. */
  isEmptyByHolder: Map<Element, boolean>;
  /** A page may drive hidden audio or an embed from any button. Only with neither must a button make its own media. */
  hasOtherMedia: boolean;
  hasEmptyMedia: boolean;
}

let currentSurvey: Survey | undefined;

/** All of a page's buttons are judged in the same task, so the page is read once for them all. */
function survey(): Survey {
  if (currentSurvey) return currentSurvey;
  const media = mediaIn(document);
  const frames = [...document.querySelectorAll('iframe')];
  const isEmptyByHolder = new Map<Element, boolean>();
  for (const held of [...media, ...frames]) {
    const isEmpty = held instanceof HTMLMediaElement && !hasSource(held);
    for (const holder of ancestorsOf(held))
      isEmptyByHolder.set(holder, isEmpty && (isEmptyByHolder.get(holder) ?? true));
  }
  const hasOtherMedia = hasScriptAudio() || media.some(hasSource) || frames.some(({ src }) => src.includes('//'));
  queueMicrotask(() => {
    currentSurvey = undefined;
  });
  currentSurvey = { isEmptyByHolder, hasOtherMedia, hasEmptyMedia: !media.every(hasSource) };
  return currentSurvey;
}

/** The player that a button would start: the nearest box with an empty media element, or else one called a player. */
function boxOf(button: Element): Element | undefined {
  const { isEmptyByHolder, hasOtherMedia } = survey();
  const ancestors = ancestorsOf(button)
    .slice(1, MAX_DEPTH)
    .filter(({ localName }) => localName !== 'html');
  const holder = ancestors.find((part) => isEmptyByHolder.has(part));
  if (button.closest(FACADES)) return undefined;
  if (holder && holder !== document.body) return isEmptyByHolder.get(holder) ? holder : undefined;
  if (hasOtherMedia) return undefined;
  // A player may have a frame to itself.
  const isPlayerFrame = frameElement && (isCalledPlayer(frameElement) || /player/i.test(ownTitle(frameElement)));
  const box = isPlayerFrame ? document.body : (ancestors.findLast(isCalledPlayer) ?? holder);
  return box && isEmptyByHolder.get(box) !== false ? box : undefined;
}

const isListed = (box: Element): boolean =>
  [...listedBoxes].some((other) => other.contains(box) || box.contains(other));

export const sourceless: ElementDriver = {
  selector: MAY_BE_PLAY_BUTTON,
  accepts(button) {
    const { hasOtherMedia, hasEmptyMedia } = survey();
    // Most pages are ruled out here, before any button is looked at.
    if (hasEmptyMedia ? listedBoxes.size >= MAX_LISTED : hasOtherMedia || listedBoxes.size >= MAX_LISTED_WITHOUT_MEDIA)
      return false;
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
    let pressing = new AbortController();
    const play = (): void => {
      pressing.abort();
      pressing = childOf(player.signal);
      press(shownButton());
      // A player drops a press that comes before it has loaded all its code. Its element then stays empty.
      const pressAgain = (): void => {
        const isWaiting = mediaIn(box).length > 0 && mediaIn(box).every((media) => media.paused && !hasSource(media));
        if (isWaiting && !/pause/i.test(shownButton().ariaLabel ?? '')) press(shownButton());
      };
      for (const delay of PRESS_AGAIN_MS) after(delay, pressAgain, pressing.signal);
    };
    player.offer({ play });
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
