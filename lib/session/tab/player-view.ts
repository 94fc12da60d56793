import { moduleName } from '@/lib/core/verona/metadata';
import { joinSides, type VeronaState } from '@/lib/core/verona/side';
import { stateAsSeen } from '@/lib/platform/actions/action-target';
import type { FeaturesReport } from '@/lib/protocol/features';
import type { Identity, PlayerState } from '@/lib/protocol/player';
import { serviceAt } from '@/lib/services/catalog';
import { type Routes, routeFor } from '@/lib/session/frames/listing';

/** A player as the user sees it, with the best value from among its routes for each field. */
export interface PlayerView extends Omit<Identity, 'nearbyTitle' | 'lastResortTitle'> {
  id: string;
  routes: Routes;
  state: PlayerState;
  features?: FeaturesReport;
  verona?: VeronaState;
}

function firstNonEmpty(values: string[]): string {
  return values.find(Boolean) ?? '';
}

export function veronaOf(routes: Routes): VeronaState | undefined {
  const sides = routes.flatMap(({ verona }) => verona ?? []);
  return sides.length > 0 ? joinSides(sides) : undefined;
}

/**
 * Picks the media key of a joined player. A service's id is best. A service's files have new URLs on each visit, so the
 * URL of a known embed is preferred to the file's.
 */
export function mediaKeyOf(routes: Routes): string {
  const keys = routes.map(({ mediaKey }) => mediaKey);
  const isServiceId = (key: string): boolean => /^(?!https?:|file:|about:|blob:|data:)\w+:./.test(key);
  const embedKey = routes.find(({ embed }) => embed)?.mediaKey;
  const isKnownEmbed = routes.some(({ embed, embedUrls }) => embed && embedUrls.some((url) => serviceAt(url)));
  const fileKey = !isKnownEmbed && !routes[0].mediaKey.includes('#') ? routes[0].mediaKey : undefined;
  return keys.find(isServiceId) ?? fileKey ?? embedKey ?? routes[0].mediaKey;
}

function stateOf(routes: Routes): PlayerState {
  // A media element cannot tell an ad from the main content, so a route that reports an ad supplies the state.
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

/** Titles from outside the player. */
export interface FoundTitles {
  /** From the page's JSON-LD, the player's configuration or a feed. */
  declared?: string;
  /** From the media file's own tags, which are often an editing program's leftovers. */
  inFile?: string;
}

export function viewOf(
  routes: Routes,
  languages: readonly string[],
  { declared = '', inFile = '' }: FoundTitles = {},
): PlayerView {
  const [primary] = routes;
  const verona = veronaOf(routes);
  return {
    id: primary.id,
    routes,
    service: firstNonEmpty(routes.map(({ service }) => service)),
    library: primary.library,
    kind: primary.kind,
    title: firstNonEmpty([
      moduleName(verona?.module, languages),
      ...routes.map(({ title }) => title),
      declared,
      ...routes.map(({ nearbyTitle }) => nearbyTitle).reverse(),
      inFile,
      primary.lastResortTitle ?? '',
    ]),
    mediaKey: mediaKeyOf(routes),
    status: primary.status,
    state: stateAsSeen(stateOf(routes), primary.features),
    features: primary.features,
    verona,
  };
}
