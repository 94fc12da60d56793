/** Decides which media a downloaded file belongs to. Where the evidence is even, it belongs to none. */

import { includesLine } from '@/lib/core/transcript/likeness/same-text';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { shareOf } from '@/lib/core/util/numbers';
import type { Download, PastMedia } from './lead';
import { isNamesake, isSameRecording, likenessOf, numbersDisagree } from './url-likeness';

/** A player, as far as it may claim a download. */
export interface Claimant {
  mediaKey: string;
  /** When the player got this media, in epoch milliseconds. */
  since: number;
  duration: number | null;
  /** Lines that the player is known to have shown. */
  samples: string[];
}

export interface Contest {
  player: Claimant;
  /** The other players that the same frame's script may have served. */
  rivals: Claimant[];
  pastMedia: readonly PastMedia[];
}

/** `proven` means that the file's name or text ties it to the player, and `likely` that nothing else fits. */
export type Ownership = 'proven' | 'likely' | undefined;

/** A script may fetch the next captions this long before it changes the media. */
const PREFETCH_MS = 2000;

/** A download, with the verdict that an earlier search of the same page reached on it. */
export interface Disputed extends Pick<Download, 'url' | 'at'> {
  /** The key of the media that it was given to. Null if it seemed to be fetched ahead, for the next media. */
  givenTo?: string | null;
}

/** The media that was loaded at a time, if it has since been replaced. */
function pastMediaAt(at: number, { player, pastMedia }: Contest): PastMedia | undefined {
  const isForNext = ({ since, until }: PastMedia): boolean => until - at < Math.min(PREFETCH_MS, Math.abs(at - since));
  const replaced = pastMedia.filter(({ until }) => until <= player.since + PREFETCH_MS);
  return replaced.find((past) => at < past.until && !isForNext(past));
}

/** The other media that a download is taken to be for, going by its time. */
function earlierOwnerOf({ at, givenTo }: Disputed, contest: Contest): PastMedia | undefined {
  if (givenTo === null || givenTo === contest.player.mediaKey) return undefined;
  const past = contest.pastMedia.findLast(({ mediaKey }) => mediaKey === givenTo) ?? pastMediaAt(at, contest);
  return past && !isSameRecording(past.mediaKey, contest.player.mediaKey) ? past : undefined;
}

/** What a download's URL and time show, before it is read. `other` means that it need not be read. */
export function claimByUrl(download: Disputed, contest: Contest): 'own' | 'other' | undefined {
  const { url } = download;
  const { player, rivals, pastMedia } = contest;
  const otherKeys = [...rivals, ...pastMedia]
    .map(({ mediaKey }) => mediaKey)
    .filter((key) => !isSameRecording(key, player.mediaKey));
  const margin = likenessOf(url, player.mediaKey) - Math.max(0, ...otherKeys.map((key) => likenessOf(url, key)));
  if (margin < 0 || numbersDisagree(url, player.mediaKey)) return 'other';
  if (margin > 0 && (isNamesake(url, player.mediaKey) || otherKeys.length > 0)) return 'own';
  const past = earlierOwnerOf(download, contest);
  // Short media before the main one may have been an advert, and then the file's length decides.
  const mayBeAdvert = (past?.duration ?? Infinity) < (player.duration ?? 0) / 2;
  return past && !mayBeAdvert ? 'other' : undefined;
}

/** Whether the cues end within the media. Anything fits media of unknown length. */
export function fitsDuration(cues: readonly Span[], duration: number | null): boolean {
  return duration === null || shareOf(cues, ({ start }) => start > duration + 2) <= 0.2;
}

/** Speech usually goes on until near the end. */
function fillsDuration(cues: readonly Span[], duration: number | null): boolean {
  return duration !== null && fitsDuration(cues, duration) && (cues.at(-1)?.end ?? 0) >= duration * 0.8;
}

/** A player that appeared long after a download did not cause it, and one that appeared just then probably did. */
function isOutOfTime(claimant: Claimant, at: number, others: readonly Claimant[]): boolean {
  const appearedThen = ({ since }: Claimant): boolean => Math.abs(since - at) < PREFETCH_MS / 2;
  return Math.abs(claimant.since - at) > PREFETCH_MS && others.some(appearedThen);
}

export function ownershipOf(download: Disputed, cues: readonly Cue[], contest: Contest): Ownership {
  const { player, rivals } = contest;
  const hasShown = ({ samples }: Claimant): boolean => samples.some((sample) => includesLine(cues, sample));
  if (hasShown(player)) return 'proven';
  const claim = claimByUrl(download, contest);
  if (claim === 'other' || rivals.some(hasShown)) return undefined;
  if (claim === 'own') return 'proven';
  const past = earlierOwnerOf(download, contest);
  if (!fitsDuration(cues, player.duration) || (past && fitsDuration(cues, past.duration ?? null))) return undefined;
  const fitting = rivals.filter(
    ({ mediaKey, duration }) => mediaKey !== player.mediaKey && fitsDuration(cues, duration),
  );
  if (isOutOfTime(player, download.at, fitting)) return undefined;
  const others = fitting.filter((rival) => !isOutOfTime(rival, download.at, [player]));
  const mayFill = ({ duration }: Claimant): boolean => duration === null || fillsDuration(cues, duration);
  return others.length === 0 || (fillsDuration(cues, player.duration) && !others.some(mayFill)) ? 'likely' : undefined;
}
