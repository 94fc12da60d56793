import { Failure } from '@/lib/core/util/failure';
import { parseJson } from '@/lib/core/util/untrusted';
import { serviceAt } from '@/lib/services/catalog';
import type { TrackListingTools } from '@/lib/services/service';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import type { Route, Routes } from '@/lib/session/frames/listing';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { optionOf, type TrackListing } from './listing';
import type { Lookups } from './lookups';

function toolsFor(tab: TabSession, frameId: number, isOwnFrame: boolean): TrackListingTools {
  return {
    async fetchJson(url, options) {
      const value = parseJson(new TextDecoder().decode((await tab.fetchAs(frameId)(url.href, options)).bytes));
      if (value === undefined) throw new Failure('serviceRefused');
      return value;
    },
    queryMainWorld: async (query) => (isOwnFrame ? tab.request(frameId, 'queryMainWorld', { query }) : undefined),
  };
}

/** The embed's own frame has the user's sign-in, so it is waited for. Only if it is closed does its host ask. */
function frameToAskAs(tab: TabSession, route: Route): FrameReport | undefined {
  const own = tab.frame(route.embed ? route.contentFrameId : route.frameId);
  if (!own?.info.settled || own.info.position.url === 'about:blank') return undefined;
  if (!own.entered) return tab.frame(route.frameId);
  return own.hasBridge ? own : undefined;
}

/** The whole tracks that the player's service has for it, if it is a service that we can ask. */
export function serviceListing(tab: TabSession, routes: Routes, lookups: Lookups): TrackListing | undefined {
  const embedUrls = routes
    .toSorted((a, b) => Number(!a.embed) - Number(!b.embed))
    .flatMap((route) => route.embedUrls.map((primary) => ({ route, url: new URL(primary) })));
  for (const { route, url } of embedUrls) {
    const { name = '', listTracks } = serviceAt(url.href) ?? {};
    if (!listTracks) continue;
    const frame = frameToAskAs(tab, route);
    if (!frame) continue;
    const { frameId, info } = frame;
    const key = `${frameId} ${info.bornAt} ${url}`;
    const isOwnFrame = frameId !== route.frameId || !route.embed;
    const { value, fault } = lookups.get(key, () => listTracks(url, toolsFor(tab, frameId, isOwnFrame)));
    const tracks = (value ?? []).slice(0, 300).map((track) => optionOf(track, key, tab.fetchAs(frameId)));
    return { source: name, tracks, fault, looking: !value && !fault };
  }
  return undefined;
}
