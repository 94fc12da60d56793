/** Does a panel's work of finding and reading tracks, for players whose aids have no panel to supply them. */

import { computed, signal, untracked } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { childOf } from '@/lib/core/util/lifetime';
import { TabSession } from '@/lib/session/tab/tab-session';
import { createTrackPipeline } from '@/lib/session/tracks/track-pipeline';
import { loadPreferences } from '@/lib/storage/preferences/live';

/** The links to a tab stay open this long after its last call. It is longer than a fetch may take. */
const LINGER = 40_000;

const served = new Map<number, { lifetime: AbortController; timer: ReturnType<typeof setTimeout> }>();

function servePlayer(tab: TabSession, featuresId: string, lifetime: AbortSignal): void {
  const player = computed(() => tab.players.value.find(({ routes }) => routes[0].features?.id === featuresId));
  createTrackPipeline(signal(tab), player, lifetime);
}

function serveTab(tabId: number, lifetime: AbortSignal): void {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const players = new Map<string, AbortController>();
  effectUntil(lifetime, () => {
    const due = tab.players.value.flatMap(({ routes: [{ features }] }) => (features?.isDue ? features.id : []));
    for (const [id, serving] of players) if (!due.includes(id) && players.delete(id)) serving.abort();
    for (const id of due.filter((other) => !players.has(other))) {
      const serving = childOf(lifetime);
      players.set(id, serving);
      untracked(() => servePlayer(tab, id, serving.signal));
    }
  });
}

export async function loadTracksForTab(tabId: number): Promise<void> {
  await loadPreferences();
  const known = served.get(tabId);
  const lifetime = known?.lifetime ?? new AbortController();
  clearTimeout(known?.timer);
  served.set(tabId, { lifetime, timer: setTimeout(() => served.delete(tabId) && lifetime.abort(), LINGER) });
  if (!known) serveTab(tabId, lifetime.signal);
}
