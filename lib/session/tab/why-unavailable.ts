import type { Fault } from '@/lib/core/util/failure';
import type { CommandName } from '@/lib/protocol/player';
import { routeFor } from '@/lib/session/frames/listing';
import type { PlayerView } from './player-view';

function codeOf({ routes, verona, status, state }: PlayerView, name: CommandName): string | undefined {
  if (verona && name !== 'showPage')
    return routes.some((route) => route.verona?.isControlled) ? 'notMedia' : 'observeOnly';
  if (!routeFor(routes, name))
    return { waiting: 'notReady', dormant: 'notStarted', main: 'unsupported', minor: 'unsupported' }[status];
  if (state.ad && (name === 'seek' || name === 'setRate')) return 'duringAd';
  return undefined;
}

/** Why a player cannot take a command at the moment, or undefined if it can. */
export function whyUnavailable(player: PlayerView, name: CommandName): Fault | undefined {
  const code = codeOf(player, name);
  return code ? { code, detail: '' } : undefined;
}
