/** Stores the focus log, and ends the absences whose pages could not. */

import browser from 'webextension-polyfill';
import type { Absence, FocusRecords } from '@/lib/core/focus-log/model';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { tabOf, visitOf } from '@/lib/session/tab/visit';
import { absencesThatAre, pruneFocusLog, writeFocusRecords } from '@/lib/storage/focus-log';
import { onPreferenceChange, readPreferences } from '@/lib/storage/preferences/store';

/** A page is gone a little before its tab is. */
const CLOSING_TIME = 10_000;
/** The next page of the tab goes on with an absence if it starts recording within this time. */
const NAVIGATION_TIMEOUT = 60_000;
/** Three of a page's heartbeats, even at the pace of a hidden tab. */
const SILENCE_TIMEOUT = 180_000;

const inTurn = queue();

const tabNamed = (tabId: number): Promise<browser.Tabs.Tab | undefined> => browser.tabs.get(tabId).catch(swallow());

/** How an absence that its page has not ended stands now. `closedTab` has been closed this moment. */
async function endingOf(absence: Absence, closedTab?: number): Promise<Partial<Absence> | undefined> {
  const tabId = await tabOf(absence.visit);
  const isGone = tabId === undefined || tabId === closedTab || !(await tabNamed(tabId));
  const silence = Date.now() - absence.end;
  if (absence.ending === 'navigated') {
    if (isGone) return { ending: 'closed', isUnsettled: false };
    return silence >= CLOSING_TIME ? { isUnsettled: false } : undefined;
  }
  if (tabId === undefined) return { ending: 'interrupted' };
  if (isGone) return { ending: 'closed', end: tabId === closedTab ? Date.now() : absence.end };
  return silence < SILENCE_TIMEOUT ? undefined : { ending: 'interrupted' };
}

function settle(closedTab?: number): Promise<void> {
  return inTurn(async () => {
    const unsettled = (await absencesThatAre('navigated')).filter(({ isUnsettled }) => isUnsettled);
    const open = [...(await absencesThatAre('ongoing')), ...unsettled];
    const endings = await Promise.all(open.map((absence) => endingOf(absence, closedTab)));
    const absences = open.flatMap((absence, index) => (endings[index] ? { ...absence, ...endings[index] } : []));
    if (absences.length > 0) await writeFocusRecords({ absences, events: [] });
    // Only while it is needed, since it would wake the background for every tab that closes.
    browser.tabs.onRemoved[endings.includes(undefined) ? 'addListener' : 'removeListener'](settle);
  });
}

export async function tidyFocusLog(): Promise<void> {
  await settle();
  await pruneFocusLog((await readPreferences()).focusRetention);
}

/** Whenever the background starts, or the retention changes. */
export function keepFocusLogTidy(): void {
  void tidyFocusLog();
  onPreferenceChange((changed) => void ('focusRetention' in changed && tidyFocusLog()));
}

export async function saveFocusRecords(tabId: number, records: FocusRecords): Promise<void> {
  await inTurn(async () => {
    const visit = await visitOf(tabId);
    await writeFocusRecords({
      ...records,
      absences: records.absences.map((absence) => ({ ...absence, visit, isUnsettled: absence.ending === 'navigated' })),
    });
    if (records.absences.some(({ ending }) => ending === 'ongoing')) browser.tabs.onRemoved.addListener(settle);
  });
  if (records.absences.some(({ ending }) => ending !== 'ongoing'))
    for (const wait of [0, CLOSING_TIME / 10, CLOSING_TIME]) setTimeout(() => settle(), wait);
}

/** The absence during which a tab has just left its page. */
export function findCutAbsence(tabId: number): Promise<Absence | undefined> {
  return inTurn(async () => {
    const visit = await visitOf(tabId);
    const cut = [...(await absencesThatAre('navigated')), ...(await absencesThatAre('ongoing'))];
    return cut.find((absence) => absence.visit === visit && Date.now() - absence.end < NAVIGATION_TIMEOUT);
  });
}
