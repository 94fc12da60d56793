import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { withoutFragment } from '@/lib/core/clips/page-fragment';
import { serviceAt } from '@/lib/services/catalog';
import type { MediaStoreOwner } from '@/lib/session/tracks/media-store';
import type { PlayerView } from './player-view';
import type { TabSession } from './tab-session';

/** What is needed to name a player's media later, to link to it and to find it again. */
export function mediaOriginOf(tab: TabSession, { title, service, routes, state }: PlayerView): MediaOrigin {
  const page = withoutFragment(tab.url.value);
  return {
    title,
    service,
    page: /^(https?|file):/.test(page) ? page : '',
    embed: routes.flatMap(({ embedUrls }) => embedUrls).findLast(serviceAt),
    duration: (!state.isLive && state.duration) || undefined,
    isSigned: routes[0].isSigned,
    isAmongOthers: tab.players.peek().filter(({ status }) => status !== 'minor').length > 1,
  };
}

export function mediaStoreOwner(currentTab: () => TabSession | undefined): MediaStoreOwner {
  return {
    isPrivate: async () => currentTab()?.isPrivate ?? true,
    sourceOf(mediaKey) {
      const tab = currentTab();
      const player = tab?.players.peek().find((other) => other.mediaKey === mediaKey);
      return tab && player && mediaOriginOf(tab, player);
    },
  };
}
