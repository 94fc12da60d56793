import { moduleName } from '@/lib/core/verona/metadata';
import { joinSides, type VeronaState } from '@/lib/core/verona/side';
import { stateAsSeen } from '@/lib/platform/actions/action-target';
import type { FeaturesReport } from '@/lib/protocol/features';
import type { Identity, PlayerState } from '@/lib/protocol/player';
import { serviceAt } from '@/lib/services/catalog';
import { type Routes, routeFor } from '@/lib/session/frames/listing';

/** A player as the user sees it: the best of each of its routes. */
export interface PlayerView extends Omit<Identity, 'nearbyTitle'> {
  id: string;
  routes: Routes;
  state: PlayerState;
  features?: FeaturesReport;
  verona?: VeronaState;
}

function firstOf(values: string[]): string {
  return values.find(Boolean) ?? '';
}

export function veronaOf(routes: Routes): VeronaState | undefined {
  const sides = routes.flatMap(({ verona }) => verona ?? []);
  return sides.length > 0 ? joinSides(sides) : undefined;
}

/** A service's id is best. A service's files have new addresses on each visit, so its embed's comes before theirs. */
export function mediaKeyOf(routes: Routes): string {
  const keys = routes.map(({ mediaKey }) => mediaKey);
  const isId = (key: string): boolean => /^(?!https?:|file:|about:|blob:|data:)\w+:./.test(key);
  const embedKey = routes.find(({ embed }) => embed)?.mediaKey;
  const isKnownEmbed = routes.some(({ embed, embedUrls }) => embed && embedUrls.some((primary) => serviceAt(primary)));
  const fileKey = !isKnownEmbed && !routes[0].mediaKey.includes('#') ? routes[0].mediaKey : undefined;
  return keys.find(isId) ?? fileKey ?? embedKey ?? routes[0].mediaKey;
}

function stateOf(routes: Routes): PlayerState {
  // An element cannot tell an ad from the programme, so a route that can has the say while one plays.
  const { state } = routes.find((route) => route.state.ad) ?? routes[0];
  const otherFault = state.clock.playing ? null : routes.find((route) => route.state.fault)?.state.fault;
  return {
    ...state,
    fault: state.fault ?? otherFault ?? null,
    isLive: routes.some((route) => route.state.isLive),
    playlist: routeFor(routes, 'playItem')?.state.playlist ?? null,
    quality: routeFor(routes, 'setQuality')?.state.quality ?? null,
  };
}

export function viewOf(routes: Routes, languages: readonly string[]): PlayerView {
  const [best] = routes;
  const verona = veronaOf(routes);
  return {
    id: best.id,
    routes,
    service: firstOf(routes.map(({ service }) => service)),
    library: best.library,
    kind: best.kind,
    title: firstOf([
      moduleName(verona?.module, languages),
      ...routes.map(({ title }) => title),
      ...routes.map(({ nearbyTitle }) => nearbyTitle).reverse(),
    ]),
    mediaKey: mediaKeyOf(routes),
    status: best.status,
    state: stateAsSeen(stateOf(routes), best.features),
    features: best.features,
    verona,
  };
}
