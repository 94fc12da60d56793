/** Decides which media a downloaded file belongs to. Where the evidence is even, it belongs to none. */

import { includesLine } from '@/lib/core/transcript/likeness/same-text';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { fileName, stemOf } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { memoised } from '@/lib/core/util/memoised';
import { shareOf } from '@/lib/core/util/numbers';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Download, PastMedia } from './lead';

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
const LEAD_MS = 2000;
const COMMON_WORD =
  /^(media|videos?|audios?|files?|static|assets?|content|uploads?|data|api|v\d|cdn|public|captions?|subtitles?|subs?|tracks?|transcripts?|index|main|master|default|id|lang|en|\d+p)$/;

/** The telling parts of a URL's path and query. */
function tokensOf(href: string): Set<string> {
  const url = urlOf(stableUrl(href));
  // A key with a hash is the page's URL, which says nothing of the media.
  const text =
    url && !href.includes('#') ? url.pathname.replace(/\.\w{2,6}$/, '') + url.search.replace(/\w+=/g, '') : '';
  return new Set((text.toLowerCase().match(/[a-z\d%]+/g) ?? []).filter((token) => !COMMON_WORD.test(token)));
}

/** Every download is compared with every media key, whenever a player reports. */
const knownTokensOf = memoised(tokensOf);
const knownStemOf = memoised(stemOf);
const knownFileName = memoised(fileName);

function sharedTokenCount(a: string, b: string): number {
  const theirs = knownTokensOf(b);
  return [...knownTokensOf(a)].filter((token) => theirs.has(token)).length;
}

/** Whether a file is named after the media, as `talk.de.vtt` is after `talk.mp4`. */
export function isNamesake(url: string, mediaKey: string): boolean {
  const stem = knownStemOf(mediaKey);
  const isOwnName = stem !== '' && !COMMON_WORD.test(stem) && !mediaKey.includes('#');
  return isOwnName && knownFileName(url).startsWith(stem) && /^[._-]\D/.test(knownFileName(url).slice(stem.length));
}

/** The media that was loaded at a time, if it has since been replaced. */
function pastMediaAt(at: number, { player, pastMedia }: Contest): PastMedia | undefined {
  const isForNext = ({ since, until }: PastMedia): boolean => until - at < Math.min(LEAD_MS, Math.abs(at - since));
  const replaced = pastMedia.filter(({ until }) => until <= player.since + LEAD_MS);
  return replaced.find((past) => at < past.until && !isForNext(past));
}

/** What a download's URL and time show, before it is read. `other` means that it need not be read. */
export function claimByUrl({ url, at }: Pick<Download, 'url' | 'at'>, contest: Contest): 'own' | 'other' | undefined {
  const { player, rivals, pastMedia } = contest;
  const scoreOf = (key: string): number => sharedTokenCount(url, key) + Number(isNamesake(url, key));
  const otherKeys = [...rivals, ...pastMedia].map(({ mediaKey }) => mediaKey).filter((key) => key !== player.mediaKey);
  const margin = scoreOf(player.mediaKey) - Math.max(0, ...otherKeys.map(scoreOf));
  if (margin < 0) return 'other';
  if (margin > 0 && (isNamesake(url, player.mediaKey) || otherKeys.length > 0)) return 'own';
  const past = pastMediaAt(at, contest);
  return past && past.mediaKey !== player.mediaKey ? 'other' : undefined;
}

/** Whether the cues end within the media. Anything fits media of unknown length. */
export function fitsDuration(cues: readonly Span[], duration: number | null): boolean {
  return duration === null || shareOf(cues, ({ start }) => start > duration + 2) <= 0.2;
}

/** Speech usually goes on until near the end. */
function fillsDuration(cues: readonly Span[], duration: number | null): boolean {
  return duration !== null && fitsDuration(cues, duration) && (cues.at(-1)?.end ?? 0) >= duration * 0.8;
}

export function ownershipOf(download: Pick<Download, 'url' | 'at'>, cues: readonly Cue[], contest: Contest): Ownership {
  const { player, rivals } = contest;
  const hasShown = ({ samples }: Claimant): boolean => samples.some((sample) => includesLine(cues, sample));
  if (hasShown(player)) return 'proven';
  const claim = claimByUrl(download, contest);
  if (claim === 'other' || rivals.some(hasShown)) return undefined;
  if (claim === 'own') return 'proven';
  if (!fitsDuration(cues, player.duration)) return undefined;
  const others = rivals.filter(
    ({ mediaKey, duration }) => mediaKey !== player.mediaKey && fitsDuration(cues, duration),
  );
  const fits = (duration: number | null): boolean => duration === null || fillsDuration(cues, duration);
  const isOnlyFit = fillsDuration(cues, player.duration) && !others.some(({ duration }) => fits(duration));
  return others.length === 0 || isOnlyFit ? 'likely' : undefined;
}
