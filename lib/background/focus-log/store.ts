/** Stores the focus log, and ends the absences that their pages could not end. */

import browser from 'webextension-polyfill';
import type { Absence, FocusRecords } from '@/lib/core/focus-log/model';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { tabOf, visitOf } from '@/lib/session/tab/visit';
import { absencesThatAre, pruneFocusLog, writeFocusRecords } from '@/lib/storage/focus-log';
import { onPreferenceChange, readPreferences } from '@/lib/storage/preferences/store';

/** When a tab is closed, its page unloads first. This is how long to wait for the tab to follow. */
const TAB_CLOSE_DELAY_MS = 10_000;
/** The tab's next page continues an absence if it starts recording within this time. */
const NAVIGATION_TIMEOUT_MS = 60_000;
/** Three of a page's heartbeats, even at the pace of a hidden tab. */
const SILENCE_TIMEOUT_MS = 180_000;

const enqueue = queue();

const getTab = (tabId: number): Promise<browser.Tabs.Tab | undefined> => browser.tabs.get(tabId).catch(swallow());

/**
 * Returns the changes that settle an absence which its page has not ended, or undefined if it is too early to tell.
 * `closedTabId` is a tab that has just been closed.
 */
async function endingOf(absence: Absence, closedTabId?: number): Promise<Partial<Absence> | undefined> {
  const tabId = await tabOf(absence.visit);
  const isGone = tabId === undefined || tabId === closedTabId || !(await getTab(tabId));
  const silenceMs = Date.now() - absence.end;
  if (absence.ending === 'navigated') {
    if (isGone) return { ending: 'closed', isUnsettled: false };
    return silenceMs >= TAB_CLOSE_DELAY_MS ? { isUnsettled: false } : undefined;
  }
  if (tabId === undefined) return { ending: 'interrupted' };
  if (isGone) return { ending: 'closed', end: tabId === closedTabId ? Date.now() : absence.end };
  return silenceMs < SILENCE_TIMEOUT_MS ? undefined : { ending: 'interrupted' };
}

function settleAbsences(closedTabId?: number): Promise<void> {
  return enqueue(async () => {
    const unsettled = (await absencesThatAre('navigated')).filter(({ isUnsettled }) => isUnsettled);
    const open = [...(await absencesThatAre('ongoing')), ...unsettled];
    const endings = await Promise.all(open.map((absence) => endingOf(absence, closedTabId)));
    const absences = open.flatMap((absence, index) => (endings[index] ? { ...absence, ...endings[index] } : []));
    if (absences.length > 0) await writeFocusRecords({ absences, events: [] });
    // The listener is registered only while an absence is open, since it wakes the background for every closed tab.
    if (endings.includes(undefined)) browser.tabs.onRemoved.addListener(settleAbsences);
    else browser.tabs.onRemoved.removeListener(settleAbsences);
  });
}

export async function tidyFocusLog(): Promise<void> {
  await settleAbsences();
  await pruneFocusLog((await readPreferences()).focusRetention);
}

/** Tidies the log whenever the background starts or the retention period changes. */
export function keepFocusLogTidy(): void {
  void tidyFocusLog();
  onPreferenceChange((changed) => {
    if ('focusRetention' in changed) void tidyFocusLog();
  });
}

export async function saveFocusRecords(tabId: number, records: FocusRecords): Promise<void> {
  await enqueue(async () => {
    const visit = await visitOf(tabId);
    await writeFocusRecords({
      ...records,
      absences: records.absences.map((absence) => ({ ...absence, visit, isUnsettled: absence.ending === 'navigated' })),
    });
    if (records.absences.some(({ ending }) => ending === 'ongoing')) browser.tabs.onRemoved.addListener(settleAbsences);
  });
  if (records.absences.some(({ ending }) => ending !== 'ongoing'))
    for (const delayMs of [0, TAB_CLOSE_DELAY_MS / 10, TAB_CLOSE_DELAY_MS]) setTimeout(() => settleAbsences(), delayMs);
}

/** The absence during which a tab has just left its page. */
export function findCutAbsence(tabId: number): Promise<Absence | undefined> {
  return enqueue(async () => {
    const visit = await visitOf(tabId);
    const candidates = [...(await absencesThatAre('navigated')), ...(await absencesThatAre('ongoing'))];
    return candidates.find((absence) => absence.visit === visit && Date.now() - absence.end < NAVIGATION_TIMEOUT_MS);
  });
}
