/** Does a panel's work of finding and reading tracks, for players whose aids have no panel to supply them. */
import { computed, effect, untracked } from '@preact/signals-core';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import { mediaStoreOwner } from '@/lib/session/tab/media-origin';
import { TabSession } from '@/lib/session/tab/tab-session';
import { deliverTracks } from '@/lib/session/tracks/deliver-tracks';
import { MediaStore } from '@/lib/session/tracks/media-store';
import { saveWatchedTranscripts } from '@/lib/session/tracks/saved-transcripts';
import { TrackFinder } from '@/lib/session/tracks/sources/track-finder';
import { trackSetOf } from '@/lib/session/tracks/track-set';
import { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { loadPreferences } from '@/lib/storage/preferences/live';

/** The links to a tab stay open this long after its last call. It is longer than a fetch may take. */
const LINGER = 40_000;

const served = new Map<number, { lifetime: AbortController; timer: ReturnType<typeof setTimeout> }>();

function servePlayer(tab: TabSession, featuresId: string, lifetime: AbortSignal): void {
  const player = computed(() => tab.players.value.find(({ routes }) => routes[0].features?.id === featuresId));
  const mediaStore = new MediaStore(
    computed(() => player.value?.mediaKey ?? ''),
    mediaStoreOwner(() => tab),
  );
  const tabSignal = computed(() => tab);
  const session = new TranscriptSession(new TrackFinder(tabSignal, player, mediaStore).listings, mediaStore);
  deliverTracks(
    tabSignal,
    player,
    trackSetOf(session, player, () => tab.url.value),
    lifetime,
  );
  saveWatchedTranscripts(session.speech, player, mediaStore, lifetime);
  onAbort(lifetime, () => mediaStore.close());
}

function serveTab(tabId: number, lifetime: AbortSignal): void {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const players = new Map<string, AbortController>();
  const stop = effect(() => {
    const due = tab.players.value.flatMap(({ routes: [{ features }] }) => (features?.isDue ? features.id : []));
    for (const [id, serving] of players) if (!due.includes(id) && players.delete(id)) serving.abort();
    for (const id of due.filter((other) => !players.has(other))) {
      const serving = childOf(lifetime);
      players.set(id, serving);
      untracked(() => servePlayer(tab, id, serving.signal));
    }
  });
  onAbort(lifetime, stop);
}

export async function loadTracksForTab(tabId: number): Promise<void> {
  await loadPreferences();
  const known = served.get(tabId);
  const lifetime = known?.lifetime ?? new AbortController();
  clearTimeout(known?.timer);
  served.set(tabId, { lifetime, timer: setTimeout(() => served.delete(tabId) && lifetime.abort(), LINGER) });
  if (!known) serveTab(tabId, lifetime.signal);
}
