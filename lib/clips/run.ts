/** Playing clips one after another. The background leads, so it goes on with no panel. There is one run at a time. */
import browser from 'webextension-polyfill';
import type { Excerpt } from '@/lib/aids/excerpt/excerpt';
import { Failure, type Fault } from '@/lib/failure';
import type { Source } from '@/lib/storage/entries';
import type { FoundClip } from '@/lib/storage/lists';
import { isBookmark, nameOf } from './clip';

const KEY = 'clipRun';

/** One stretch of one piece of media, wherever that is. */
export interface Stop {
  id: string;
  name: string;
  mediaKey: string;
  source: Source;
  excerpt: Excerpt;
}

export interface Skip {
  id?: string;
  name: string;
  fault: Fault;
}

export interface Run {
  stops: Stop[];
  index: number;
  /** `blocked` waits for the user to press play in the player. */
  status: 'finding' | 'playing' | 'blocked' | 'over';
  /** Whether the stop is played, or only gone to. */
  plays: boolean;
  skipped: Skip[];
  /** Names this visit to this stop, so that word of an earlier one counts for nothing. */
  turn: string;
  tabId: number;
  /** The player that the user had chosen, for a page that has the same media twice. */
  playerId?: string;
  /** A tab that the run has opened, and may send on. The user's own are never navigated. */
  ownTab?: { id: number; page: string };
  isPrivate: boolean;
}

/** What an extension page can ask of the background. */
export interface RunRequests {
  startRun: Pick<Run, 'stops' | 'index' | 'plays' | 'tabId' | 'playerId'>;
  stepRun: { by: 1 | -1 };
  endRun: object;
}

export function stopOf({ mediaKey, source, clip }: FoundClip, mode: Excerpt['mode'] = 'once'): Stop {
  const { id, start, end, region } = clip;
  const excerpt = { start, end: isBookmark(clip) ? undefined : end, region, mode };
  return { id, name: nameOf(clip), mediaKey, source, excerpt };
}

export async function askForRun<Type extends keyof RunRequests>(type: Type, fields: RunRequests[Type]): Promise<void> {
  await browser.runtime.sendMessage({ type, ...fields }).catch(() => Promise.reject(new Failure('noAnswer')));
}

/** Session storage is memory that outlasts the background, and that no content script can read. */
export async function readRun(): Promise<Run | undefined> {
  return (await browser.storage.session.get(KEY))[KEY] as Run | undefined;
}

export function writeRun(run: Run | undefined): Promise<void> {
  return run ? browser.storage.session.set({ [KEY]: run }) : browser.storage.session.remove(KEY);
}

/** Calls the listener with the run as it is, and at each change. */
export function watchRun(listener: (run: Run | undefined) => void): void {
  let hasHeard = false;
  browser.storage.session.onChanged.addListener((changes) => {
    if (!(KEY in changes)) return;
    hasHeard = true;
    listener((changes[KEY] as { newValue?: Run }).newValue);
  });
  void readRun().then((run) => hasHeard || listener(run));
}
