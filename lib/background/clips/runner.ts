/** Leads a run of clips. All that it knows is in session storage, so the background may stop between two of them. */

import browser from 'webextension-polyfill';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { randomId } from '@/lib/core/util/random-id';
import type { ClipRun, ExcerptEnding, RunStop, SkippedStop } from '@/lib/protocol/clip-run';
import type { PageRequests } from '@/lib/protocol/runtime-messages';
import { readRun, writeRun } from '@/lib/session/clips/run';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { TOP_FRAME } from '@/lib/session/frames/tab-frames';
import { asItIsNow, isAtWork, primaryRouteFor, tabFor } from './find-media';

/** Decisions are taken in turn. The way to a stop may be long, so it lies outside, and the next decision ends it. */
const inTurn = queue();
let journey = new AbortController();

function announceSkipped({ tabId }: ClipRun, skipped: SkippedStop[]): Promise<unknown> {
  return sendToFrame({ tabId, frameId: TOP_FRAME }, 'announceSkipped', skipped);
}

/** Gives the run as it stands once the stop has begun. */
async function visit(
  run: ClipRun,
  stop: RunStop,
  signal: AbortSignal,
  note: (run: ClipRun) => Promise<void>,
): Promise<ClipRun> {
  if (stop.excerpt.end === undefined && run.stops.length > 1) throw new Failure('bookmarkHasNoLength');
  let there = { ...run, ...(await tabFor(run, stop)) };
  await note(there);
  const { id: playerId, frameId } = await primaryRouteFor(there, stop.mediaKey, signal).finally(async () => {
    there = { ...there, ownTab: await asItIsNow(there) };
    await note(there);
  });
  const request = { playerId, excerpt: stop.excerpt, turn: run.turn, plays: run.plays };
  const answer = signal.aborted
    ? undefined
    : await sendToFrame({ tabId: there.tabId, frameId }, 'playExcerpt', request);
  const fault = answer ? answer.fault : { code: 'gone', detail: '' };
  if (fault && fault.code !== 'autoplayBlocked') throw new Failure(fault.code, fault.detail);
  return { ...there, status: fault ? 'blocked' : run.plays && stop.excerpt.end !== undefined ? 'playing' : 'over' };
}

async function travel(start: ClipRun, by: 1 | -1, signal: AbortSignal): Promise<void> {
  let run = start;
  const note = async (next: ClipRun): Promise<void> => {
    run = next;
    await inTurn(async () => signal.aborted || writeRun(next));
  };
  const told = run.skipped.length;
  let step = by;
  while (run.status === 'finding' && !signal.aborted) {
    const stop = run.stops[run.index];
    try {
      await note(stop ? await visit(run, stop, signal, note) : { ...run, status: 'over' });
    } catch (error) {
      // Going back past the first clip that plays comes round to it.
      if (run.index === 0) step = 1;
      const skip = { id: stop?.id, name: stop?.name ?? '', fault: faultOf(error) };
      const skipped = [...run.skipped.filter(({ id }) => id !== skip.id), skip];
      await note({ ...run, skipped, index: run.index + step, turn: randomId() });
    }
  }
  const news = run.skipped.slice(told);
  if (news.length > 0 && !signal.aborted) await announceSkipped(run, news);
}

/** Leaves the present stop, and sets out for the one that `next` is at. */
async function setOut(before: ClipRun | undefined, next: ClipRun | undefined, by: 1 | -1 = 1): Promise<void> {
  journey.abort();
  journey = new AbortController();
  const run: ClipRun | undefined = next && { ...next, status: 'finding', turn: randomId() };
  await writeRun(run);
  if (before && before.status !== 'over')
    await sendToFrame({ tabId: before.tabId }, 'endExcerpt', { turn: before.turn });
  if (run) void travel(run, by, journey.signal);
}

export function startRun({ stops, index, plays, tabId, playerId }: PageRequests['startRun']['params']): Promise<void> {
  return inTurn(async () => {
    const [{ incognito: isPrivate }, before] = await Promise.all([browser.tabs.get(tabId), readRun()]);
    await setOut(before, { stops, index, plays, tabId, playerId, isPrivate, status: 'finding', skipped: [], turn: '' });
  });
}

export function stepRun({ by }: PageRequests['stepRun']['params']): Promise<void> {
  return inTurn(async () => {
    const run = await readRun();
    if (run && run.status !== 'over') await setOut(run, { ...run, index: Math.max(0, run.index + by) }, by);
  });
}

export function endRun(): Promise<void> {
  return inTurn(async () => setOut(await readRun(), undefined));
}

/** A frame's word on the stop that it was given. */
export function excerptChanged(turn: string, ending: ExcerptEnding | 'started'): Promise<void> {
  return inTurn(async () => {
    const run = await readRun();
    const stop = run?.stops[run.index];
    if (!run || !stop || run.turn !== turn || run.status === 'over') return;
    if (ending === 'started') return run.status === 'blocked' ? writeRun({ ...run, status: 'playing' }) : undefined;
    if (ending === 'finished') return setOut(undefined, { ...run, index: run.index + 1 });
    if (typeof ending === 'object') {
      const skipped = [...run.skipped, { id: stop.id, name: stop.name, fault: ending }];
      await announceSkipped(run, skipped.slice(-1));
      return setOut(undefined, { ...run, skipped, index: run.index + 1 });
    }
    // Another route to the same player may have taken the lead.
    if (ending === 'gone' && (await isAtWork(run.tabId, stop.mediaKey))) return setOut(undefined, run);
    journey.abort();
    const cutOff =
      ending === 'left' ? [] : [{ id: stop.id, name: stop.name, fault: { code: 'runCutOff', detail: '' } }];
    return writeRun({ ...run, skipped: [...run.skipped, ...cutOff], status: 'over' });
  });
}

/** For a background that was stopped on its way to a clip. */
export function resumeRun(): Promise<void> {
  return inTurn(async () => {
    const run = await readRun();
    if (run?.status === 'finding') await setOut(undefined, run);
  });
}
