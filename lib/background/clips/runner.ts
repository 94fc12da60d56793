/** Drives a run of clips. All of its state is in session storage, so the background may stop between two clips. */

import browser from 'webextension-polyfill';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { ClipRun, ExcerptEnding, RunStop, SkippedStop } from '@/lib/protocol/clip-run';
import type { PageRequests } from '@/lib/protocol/runtime-messages';
import { readRun, writeRun } from '@/lib/session/clips/run';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { TOP_FRAME } from '@/lib/session/frames/tab-frames';
import { hasMainPlayer, openTabFor, primaryRouteFor, refreshedOwnTab } from './find-media';

/**
 * Changes to the run are queued. Reaching a stop may take long, so that work happens outside the queue, and the next
 * change aborts it through `transition`.
 */
const enqueue = queue();
let transition = new AbortController();

function announceSkipped({ tabId }: ClipRun, skipped: SkippedStop[]): Promise<unknown> {
  return sendToFrame({ tabId, frameId: TOP_FRAME }, 'announceSkipped', skipped);
}

/** Finds the stop's player and sends it the excerpt. Returns the run as it stands once the stop has begun. */
async function beginStop(
  run: ClipRun,
  stop: RunStop,
  signal: AbortSignal,
  saveRun: (run: ClipRun) => Promise<void>,
): Promise<ClipRun> {
  if (stop.excerpt.end === undefined && run.stops.length > 1) throw new Failure('bookmarkHasNoLength');
  let runInTab = { ...run, ...(await openTabFor(run, stop)) };
  await saveRun(runInTab);
  const { id: playerId, frameId } = await primaryRouteFor(runInTab, stop.mediaKey, signal).finally(async () => {
    runInTab = { ...runInTab, ownTab: await refreshedOwnTab(runInTab) };
    await saveRun(runInTab);
  });
  const request = { playerId, excerpt: stop.excerpt, turn: run.turn, plays: run.plays };
  const response = signal.aborted
    ? undefined
    : await sendToFrame({ tabId: runInTab.tabId, frameId }, 'playExcerpt', request);
  const fault = response ? response.fault : { code: 'gone', detail: '' };
  if (fault && fault.code !== 'autoplayBlocked') throw new Failure(fault.code, fault.detail);
  if (fault) return { ...runInTab, status: 'blocked' };
  return { ...runInTab, status: run.plays && stop.excerpt.end !== undefined ? 'playing' : 'over' };
}

/** Begins the run's current stop. Stops that fail are skipped in the direction `by`, and announced at the end. */
async function advance(start: ClipRun, by: 1 | -1, signal: AbortSignal): Promise<void> {
  let run = start;
  const saveRun = async (next: ClipRun): Promise<void> => {
    run = next;
    await enqueue(async () => {
      if (!signal.aborted) await writeRun(next);
    });
  };
  const announcedCount = run.skipped.length;
  let step = by;
  while (run.status === 'finding' && !signal.aborted) {
    const stop = run.stops[run.index];
    try {
      await saveRun(stop ? await beginStop(run, stop, signal, saveRun) : { ...run, status: 'over' });
    } catch (error) {
      // If going back finds no clip that plays, the search turns forward again at the first clip.
      if (run.index === 0) step = 1;
      const skip = { id: stop?.id, name: stop?.name ?? '', fault: faultOf(error) };
      const skipped = [...run.skipped.filter(({ id }) => id !== skip.id), skip];
      await saveRun({ ...run, skipped, index: run.index + step, turn: randomId() });
    }
  }
  const newlySkipped = run.skipped.slice(announcedCount);
  if (newlySkipped.length > 0 && !signal.aborted) await announceSkipped(run, newlySkipped);
}

/** Ends the excerpt of `previous`, and begins the stop at `next.index`. With no `next`, the run ends. */
async function moveTo(previous: ClipRun | undefined, next: ClipRun | undefined, by: 1 | -1 = 1): Promise<void> {
  transition.abort();
  transition = new AbortController();
  const run: ClipRun | undefined = next && { ...next, status: 'finding', turn: randomId() };
  await writeRun(run);
  if (previous && previous.status !== 'over')
    await sendToFrame({ tabId: previous.tabId }, 'endExcerpt', { turn: previous.turn });
  if (run) void advance(run, by, transition.signal);
}

export function startRun({ stops, index, plays, tabId, playerId }: PageRequests['startRun']['params']): Promise<void> {
  return enqueue(async () => {
    const [{ incognito: isPrivate }, previous] = await Promise.all([browser.tabs.get(tabId), readRun()]);
    await moveTo(previous, {
      stops,
      index,
      plays,
      tabId,
      playerId,
      isPrivate,
      status: 'finding',
      skipped: [],
      turn: '',
    });
  });
}

export function stepRun({ by }: PageRequests['stepRun']['params']): Promise<void> {
  return enqueue(async () => {
    const run = await readRun();
    if (run && run.status !== 'over') await moveTo(run, { ...run, index: Math.max(0, run.index + by) }, by);
  });
}

export function endRun(): Promise<void> {
  return enqueue(async () => moveTo(await readRun(), undefined));
}

/** Handles a frame's report that its excerpt has started or ended. */
export function excerptChanged(turn: string, ending: ExcerptEnding | 'started'): Promise<void> {
  return enqueue(async () => {
    const run = await readRun();
    const stop = run?.stops[run.index];
    if (!run || !stop || run.turn !== turn || run.status === 'over') return;
    if (ending === 'started') {
      if (run.status === 'blocked') await writeRun({ ...run, status: 'playing' });
      return;
    }
    if (ending === 'finished') return moveTo(undefined, { ...run, index: run.index + 1 });
    if (typeof ending === 'object') {
      const skipped = [...run.skipped, { id: stop.id, name: stop.name, fault: ending }];
      await announceSkipped(run, skipped.slice(-1));
      return moveTo(undefined, { ...run, skipped, index: run.index + 1 });
    }
    // Another route to the same player may have become the primary route.
    if (ending === 'gone' && (await hasMainPlayer(run.tabId, stop.mediaKey))) return moveTo(undefined, run);
    transition.abort();
    const cutOff =
      ending === 'left' ? [] : [{ id: stop.id, name: stop.name, fault: { code: 'runCutOff', detail: '' } }];
    return writeRun({ ...run, skipped: [...run.skipped, ...cutOff], status: 'over' });
  });
}

/** Continues a run if the background was stopped while it was looking for a clip's player. */
export function resumeRun(): Promise<void> {
  return enqueue(async () => {
    const run = await readRun();
    if (run?.status === 'finding') await moveTo(undefined, run);
  });
}
