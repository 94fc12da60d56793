import type { Routes } from '@/lib/frames/listing';
import type { Identity, PlayerState } from '@/lib/players/contract';
import type { VeronaState } from '@/lib/verona/state';

/** A player as the user sees it: the best of each of its routes. */
export interface PlayerView extends Omit<Identity, 'nearbyTitle'> {
  id: string;
  routes: Routes;
  state: PlayerState;
  verona?: VeronaState;
}

function firstOf(values: string[]): string {
  return values.find(Boolean) ?? '';
}

function veronaOf(routes: Routes): VeronaState | undefined {
  const states = routes.flatMap(({ verona }) => verona ?? []);
  const module = states.find((state) => state.module?.name)?.module ?? states[0]?.module;
  return states[0] && { ...states[0], module };
}

export function viewOf(routes: Routes): PlayerView {
  const [best] = routes;
  const outermostFirst = routes.toReversed();
  // A file inside an embed often has a new address on each visit, while the embed's is stable.
  const keyed = best.service ? best : (routes.find(({ embed }) => embed) ?? best);
  const fault =
    best.state.fault ?? (best.state.clock.playing ? null : routes.find(({ state }) => state.fault)?.state.fault);
  return {
    id: best.id,
    routes,
    service: firstOf(routes.map(({ service }) => service)),
    kind: best.kind,
    title: firstOf([...routes.map(({ title }) => title), ...outermostFirst.map(({ nearbyTitle }) => nearbyTitle)]),
    mediaKey: keyed === best || !/^(https?|file):[^#]*$/.test(best.mediaKey) ? keyed.mediaKey : best.mediaKey,
    standing: best.standing,
    state: { ...best.state, fault: fault ?? null },
    verona: veronaOf(routes),
  };
}
