/**
 * Several media elements may be one player, such as a lecturer and her slides, or a film and its signer. The audible
 * element leads, and is the only one that is listed.
 */

import { ancestorsOf } from '@/lib/platform/dom/ancestors';
import { playButtonIn } from '../play-button';
import { hasSource, mediaUrlOf } from './source';
import { versionsOf } from './versions';

const MAX_DEPTH = 8;
const MAX_FOLLOWERS = 3;
/** Streams of one recording differ in length by this much, in seconds. */
const DURATION_TOLERANCE = 2;
const STEP_TOLERANCE_SECONDS = 0.75;

/** Once joined, elements stay so, since the user may mute the leader. */
const leaders = new WeakMap<HTMLMediaElement, HTMLMediaElement>();
const followers = new WeakMap<HTMLMediaElement, Set<HTMLMediaElement>>();

function isSilent(media: HTMLMediaElement & { mozHasAudio?: boolean; webkitAudioDecodedByteCount?: number }): boolean {
  const lacksAudio = media.mozHasAudio === false || media.webkitAudioDecodedByteCount === 0;
  return media.muted || media.volume === 0 || (lacksAudio && media.readyState >= media.HAVE_FUTURE_DATA);
}

function isSignVersion(leader: HTMLMediaElement, follower: HTMLMediaElement): boolean {
  return versionsOf(leader).sign === mediaUrlOf(follower);
}

function hasSameLength(a: HTMLMediaElement, b: HTMLMediaElement): boolean {
  return a.duration === b.duration || Math.abs(a.duration - b.duration) <= DURATION_TOLERANCE;
}

function playsInStep(a: HTMLMediaElement, b: HTMLMediaElement): boolean {
  return !a.paused && !b.paused && Math.abs(a.currentTime - b.currentTime) < STEP_TOLERANCE_SECONDS;
}

function findLeader(media: HTMLMediaElement): HTMLMediaElement | undefined {
  let ownPart: Element = media;
  for (const box of ancestorsOf(media).slice(1, MAX_DEPTH)) {
    const members = [...box.querySelectorAll<HTMLMediaElement>('video,audio')].filter(hasSource);
    if (members.length > MAX_FOLLOWERS + 1) return undefined;
    const audible = members.filter((other) => other !== media && !leaders.has(other));
    // An element with a play button of its own, or with nothing but the page around it, is a player by itself.
    const sharesControls = !box.matches('body,main,html') && !playButtonIn(ownPart);
    const leader = audible.find(
      (other) =>
        isSignVersion(other, media) ||
        (!isSilent(other) && hasSameLength(other, media) && (sharesControls || playsInStep(other, media))),
    );
    if (leader) return leader;
    if (members.length <= 1) ownPart = box;
  }
  return undefined;
}

function stillFollows(media: HTMLMediaElement, leader: HTMLMediaElement): boolean {
  const isLoading = Number.isNaN(media.duration + leader.duration);
  const isAlike = isLoading || hasSameLength(leader, media) || isSignVersion(leader, media);
  return media.isConnected && leader.isConnected && hasSource(leader) && isSilent(media) && isAlike;
}

/** Whether an element is a silent part of another element's player. */
export function isFollower(media: HTMLMediaElement): boolean {
  const known = leaders.get(media);
  if (known && stillFollows(media, known)) return true;
  leaders.delete(media);
  const mayFollow =
    media.isConnected && !media.controls && !media.loop && isSilent(media) && followersOf(media).length === 0;
  const leader = mayFollow ? findLeader(media) : undefined;
  if (!leader) return false;
  leaders.set(media, leader);
  followers.set(leader, (followers.get(leader) ?? new Set()).add(media));
  return true;
}

export function followersOf(leader: HTMLMediaElement): HTMLMediaElement[] {
  const members = followers.get(leader) ?? new Set();
  for (const media of members) if (leaders.get(media) !== leader || !stillFollows(media, leader)) members.delete(media);
  return [...members];
}
