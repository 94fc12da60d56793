/** Does a panel's work of finding and reading tracks, for players whose aids have no panel to supply them. */
import { computed, effect, untracked } from '@preact/signals-core';
import { childOf, onAbort } from '@/lib/core/util/lifetime';
import { shelfOwner } from '@/lib/session/tab/media-origin';
import { TabSession } from '@/lib/session/tab/tab-session';
import { supplyAids } from '@/lib/session/tracks/deliver-tracks';
import { Shelf } from '@/lib/session/tracks/media-store';
import { keepWhatIsWatched } from '@/lib/session/tracks/saved-transcripts';
import { TrackFinder } from '@/lib/session/tracks/sources/track-finder';
import { programmeOf } from '@/lib/session/tracks/track-set';
import { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { loadPreferences } from '@/lib/storage/preferences/live';

/** The links to a tab stay open this long after its last call. It is longer than a fetch may take. */
const LINGER = 40_000;

const served = new Map<number, { lifetime: AbortController; timer: ReturnType<typeof setTimeout> }>();

function servePlayer(tab: TabSession, aidsId: string, lifetime: AbortSignal): void {
  const player = computed(() => tab.players.value.find(({ routes }) => routes[0].aids?.id === aidsId));
  const shelf = new Shelf(
    computed(() => player.value?.mediaKey ?? ''),
    shelfOwner(() => tab),
  );
  const tabSignal = computed(() => tab);
  const session = new TranscriptSession(new TrackFinder(tabSignal, player, shelf).findings, shelf);
  supplyAids(
    tabSignal,
    player,
    programmeOf(session, player, () => tab.address.value),
    lifetime,
  );
  keepWhatIsWatched(session.speech, player, shelf, lifetime);
  onAbort(lifetime, () => shelf.close());
}

function serveTab(tabId: number, lifetime: AbortSignal): void {
  const tab = new TabSession(tabId, lifetime, { isPanel: false });
  const players = new Map<string, AbortController>();
  const stop = effect(() => {
    const due = tab.players.value.flatMap(({ routes: [{ aids }] }) => (aids?.isDue ? aids.id : []));
    for (const [id, serving] of players) if (!due.includes(id) && players.delete(id)) serving.abort();
    for (const id of due.filter((other) => !players.has(other))) {
      const serving = childOf(lifetime);
      players.set(id, serving);
      untracked(() => servePlayer(tab, id, serving.signal));
    }
  });
  onAbort(lifetime, stop);
}

export async function supplyTab(tabId: number): Promise<void> {
  await loadPreferences();
  const known = served.get(tabId);
  const lifetime = known?.lifetime ?? new AbortController();
  clearTimeout(known?.timer);
  served.set(tabId, { lifetime, timer: setTimeout(() => served.delete(tabId) && lifetime.abort(), LINGER) });
  if (!known) serveTab(tabId, lifetime.signal);
}
