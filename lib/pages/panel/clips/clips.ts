import { computed, type ReadonlySignal } from '@preact/signals-core';
import { dequal } from 'dequal';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { mediaOriginOf, mediaStoreOwner } from '@/lib/session/tab/media-origin';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { Composer } from './composer';
import { RunView } from './run-view';
import { ShownList } from './shown-list';

/** The parts of a panel that deal with clips. */
export interface Clips {
  /** Where the chosen media comes from. */
  source: ReadonlySignal<MediaOrigin | undefined>;
  list: ShownList;
  composer: Composer;
  runs: RunView;
}

export function clipsOfPanel(
  tab: ReadonlySignal<TabSession | undefined>,
  player: ReadonlySignal<PlayerView | undefined>,
  session: TranscriptSession,
  isVisible: ReadonlySignal<boolean>,
): Clips {
  let last: MediaOrigin | undefined;
  // The player view changes often and its origin hardly ever, so the same object is returned while it is equal.
  const source = computed(() => {
    const next = tab.value && player.value && mediaOriginOf(tab.value, player.value);
    if (!dequal(next, last)) last = next;
    return last;
  });
  const list = new ShownList(session.mediaStore, source, mediaStoreOwner(() => tab.peek()).isPrivate, isVisible);
  return { source, list, composer: new Composer(tab, player, session, list), runs: new RunView(tab, player) };
}
