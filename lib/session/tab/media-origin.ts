import type { Source } from '@/lib/core/clips/media-origin';
import { withoutFragment } from '@/lib/core/clips/page-fragment';
import { serviceAt } from '@/lib/services/catalog';
import type { ShelfOwner } from '@/lib/session/tracks/media-store';
import type { PlayerView } from './player-view';
import type { TabSession } from './tab-session';

/** What it takes to name a player's media later, to link to it and to find it again. */
export function sourceOf(tab: TabSession, { title, service, routes, state }: PlayerView): Source {
  const page = withoutFragment(tab.address.value);
  return {
    title,
    service,
    page: /^(https?|file):/.test(page) ? page : '',
    embed: routes.flatMap(({ leads }) => leads).findLast(serviceAt),
    duration: (!state.isLive && state.duration) || undefined,
    isSigned: routes[0].isSigned,
    isAmongOthers: tab.players.peek().filter(({ standing }) => standing !== 'minor').length > 1,
  };
}

export function shelfOwner(currentTab: () => TabSession | undefined): ShelfOwner {
  return {
    isPrivate: async () => currentTab()?.isPrivate ?? true,
    sourceOf(mediaKey) {
      const tab = currentTab();
      const player = tab?.players.peek().find((other) => other.mediaKey === mediaKey);
      return tab && player && sourceOf(tab, player);
    },
  };
}
