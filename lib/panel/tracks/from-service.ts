import { Failure } from '@/lib/failure';
import type { Route, Routes } from '@/lib/frames/listing';
import type { CaptionSource, SourceTools } from '@/lib/sources/services/source';
import { CAPTION_SOURCES } from '@/lib/sources/services/sources';
import { parseJson, urlOf } from '@/lib/untrusted';
import type { Lookups } from '../lookups';
import type { TabSession } from '../tab-session';
import { type Finding, optionOf } from './finding';

function toolsFor(tab: TabSession, frameId: number, isOwnFrame: boolean): SourceTools {
  return {
    async json(address, options) {
      const value = parseJson(new TextDecoder().decode((await tab.fetchAs(frameId)(address.href, options)).bytes));
      if (value === undefined) throw new Failure('serviceRefused');
      return value;
    },
    askPage: async (question) => (isOwnFrame ? tab.request(frameId, 'askPage', { question }) : undefined),
  };
}

/** The embed's own frame has the user's sign-in, so it is waited for. Undefined while it is on its way. */
function frameToAskAs(tab: TabSession, route: Route, source: CaptionSource): number | undefined {
  const content = tab.frame(route.contentFrameId);
  const address = urlOf(content?.facts.place.address);
  if (!content || !address || !source.matchesAddress(address)) return route.frameId;
  if (content.hasBridge && content.facts.settled) return content.frameId;
  return content.facts.settled && !content.entered ? route.frameId : undefined;
}

/** The whole tracks that the player's service has for it, if it is a service that we can ask. */
export function findingOfService(tab: TabSession, routes: Routes, lookups: Lookups): Finding | undefined {
  const leads = routes
    .toSorted((a, b) => Number(!a.embed) - Number(!b.embed))
    .flatMap((route) => route.leads.map((lead) => ({ route, address: new URL(lead) })));
  for (const { route, address } of leads) {
    const source = CAPTION_SOURCES.find(({ matchesAddress }) => matchesAddress(address));
    if (!source) continue;
    const frameId = frameToAskAs(tab, route, source);
    if (frameId === undefined) return { source: source.service, tracks: [], looking: true };
    const isOwnFrame = frameId !== route.frameId || !route.embed;
    const { value, fault } = lookups.get(`${route.id} ${frameId} ${address}`, () =>
      source.list(address, toolsFor(tab, frameId, isOwnFrame)),
    );
    const tracks = (value ?? [])
      .slice(0, 300)
      .map((track) => optionOf(track, route.id, tab.fetchAs(frameId), track.read));
    return { source: source.service, tracks, fault, looking: !value && !fault };
  }
  return undefined;
}
