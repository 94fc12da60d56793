/** Finds, reads and delivers tracks for players whose features need them and have no panel to deliver them. */

import { computed, signal, untracked } from '@preact/signals-core';
import { effectUntil } from '@/lib/core/util/effects';
import { childOf } from '@/lib/core/util/lifetime';
import { TabSession } from '@/lib/session/tab/tab-session';
import { createTrackPipeline } from '@/lib/session/tracks/track-pipeline';
import { loadPreferences } from '@/lib/storage/preferences/live';

/** The links to a tab stay open this long after its last request. This is longer than a fetch may take. */
const KEEP_OPEN_MS = 40_000;

const servedTabs = new Map<number, { lifetime: AbortController; timer: ReturnType<typeof setTimeout> }>();

function servePlayer(tab: TabSession, featuresId: string, lifetime: AbortSignal): void {
  const player = computed(() => tab.players.value.find(({ routes }) => routes[0].features?.id === featuresId));
  createTrackPipeline(signal(tab), player, lifetime);
}

function serveTab(tabId: number, lifetime: AbortSignal): void {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const pipelines = new Map<string, AbortController>();
  effectUntil(lifetime, () => {
    const dueIds = tab.players.value.flatMap(({ routes: [{ features }] }) => (features?.isDue ? features.id : []));
    for (const [id, pipeline] of pipelines) {
      if (dueIds.includes(id)) continue;
      pipelines.delete(id);
      pipeline.abort();
    }
    for (const id of dueIds.filter((other) => !pipelines.has(other))) {
      const pipeline = childOf(lifetime);
      pipelines.set(id, pipeline);
      untracked(() => servePlayer(tab, id, pipeline.signal));
    }
  });
}

export async function loadTracksForTab(tabId: number): Promise<void> {
  await loadPreferences();
  const existing = servedTabs.get(tabId);
  const lifetime = existing?.lifetime ?? new AbortController();
  clearTimeout(existing?.timer);
  const timer = setTimeout(() => {
    if (servedTabs.delete(tabId)) lifetime.abort();
  }, KEEP_OPEN_MS);
  servedTabs.set(tabId, { lifetime, timer });
  if (!existing) serveTab(tabId, lifetime.signal);
}
