import { Failure } from '@/lib/core/util/failure';
import { parseJson } from '@/lib/core/util/untrusted';
import { serviceAt } from '@/lib/services/catalog';
import type { TrackListingTools } from '@/lib/services/service';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import type { Route, Routes } from '@/lib/session/frames/listing';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { optionOf, type TrackListing } from './listing';
import type { Lookups } from './lookups';

const MAX_TRACKS = 300;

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

/**
 * Returns the frame that should make the requests, or undefined while it is not ready. The embed's own frame is worth
 * waiting for, since it has the user's sign-in. The host is used only if that frame cannot be entered.
 */
function requestingFrame(tab: TabSession, route: Route): FrameReport | undefined {
  const ownFrame = tab.frame(route.embed ? route.contentFrameId : route.frameId);
  if (!ownFrame?.info.settled || ownFrame.info.position.url === 'about:blank') return undefined;
  if (!ownFrame.entered) return tab.frame(route.frameId);
  return ownFrame.hasBridge ? ownFrame : undefined;
}

/** Lists the whole tracks that the player's service has for the media, if Sidecue can query that service. */
export function serviceListing(tab: TabSession, routes: Routes, lookups: Lookups): TrackListing | undefined {
  const embedUrls = routes
    .toSorted((a, b) => Number(!a.embed) - Number(!b.embed))
    .flatMap((route) => route.embedUrls.map((href) => ({ route, url: new URL(href) })));
  for (const { route, url } of embedUrls) {
    const { name = '', listTracks } = serviceAt(url.href) ?? {};
    if (!listTracks) continue;
    const frame = requestingFrame(tab, route);
    if (!frame) continue;
    const { frameId, info } = frame;
    const key = `${frameId} ${info.bornAt} ${url}`;
    const isOwnFrame = frameId !== route.frameId || !route.embed;
    const { value, fault } = lookups.get(key, () => listTracks(url, toolsFor(tab, frameId, isOwnFrame)));
    const tracks = (value ?? []).slice(0, MAX_TRACKS).map((track) => optionOf(track, key, tab.fetchAs(frameId)));
    return { source: name, tracks, fault, looking: !value && !fault };
  }
  return undefined;
}
