import { Failure } from '@/lib/core/util/failure';
import { parseJson } from '@/lib/core/util/untrusted';
import { CAPTION_SOURCES } from '@/lib/services/caption-sources';
import type { SourceTools } from '@/lib/services/service';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import type { Route, Routes } from '@/lib/session/frames/listing';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { type Finding, optionOf } from './listing';
import type { Lookups } from './lookups';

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

/** The embed's own frame has the user's sign-in, so it is waited for. Only if it is closed does its host ask. */
function frameToAskAs(tab: TabSession, route: Route): FrameReport | undefined {
  const own = tab.frame(route.embed ? route.contentFrameId : route.frameId);
  if (!own?.facts.settled || own.facts.place.address === 'about:blank') return undefined;
  if (!own.entered) return tab.frame(route.frameId);
  return own.hasBridge ? own : undefined;
}

/** The whole tracks that the player's service has for it, if it is a service that we can ask. */
export function findingOfService(tab: TabSession, routes: Routes, lookups: Lookups): Finding | undefined {
  const leads = routes
    .toSorted((a, b) => Number(!a.embed) - Number(!b.embed))
    .flatMap((route) => route.leads.map((lead) => ({ route, address: new URL(lead) })));
  for (const { route, address } of leads) {
    const source = CAPTION_SOURCES.find(({ matchesAddress }) => matchesAddress(address));
    if (!source) continue;
    const frame = frameToAskAs(tab, route);
    if (!frame) continue;
    const { frameId, facts } = frame;
    const key = `${frameId} ${facts.bornAt} ${address}`;
    const isOwnFrame = frameId !== route.frameId || !route.embed;
    const { value, fault } = lookups.get(key, () => source.list(address, toolsFor(tab, frameId, isOwnFrame)));
    const tracks = (value ?? []).slice(0, 300).map((track) => optionOf(track, key, tab.fetchAs(frameId), track.read));
    return { source: source.service, tracks, fault, looking: !value && !fault };
  }
  return undefined;
}
