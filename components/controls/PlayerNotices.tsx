import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';
import { explain, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { routeFor } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import type { ControlProps } from './control-props';
import { ReloadOffer } from './ReloadOffer';

const BASIC_COMMANDS = ['play', 'seek', 'setRate', 'setMuted', 'setVolume'] as const;

/** Visible text on why controls are disabled. A disabled slider takes no focus, so only a mouse shows its tooltip. */
function limitsOf(player: PlayerView): string | undefined {
  const unavailable = BASIC_COMMANDS.flatMap((name) => {
    const fault = whyUnavailable(player, name);
    return fault ? { name, fault } : [];
  });
  const general = unavailable.find(({ fault }) => fault.code !== 'unsupported');
  if (general) return player.state.ad ? undefined : explain(general.fault);
  const lacking = unavailable.map(({ name }) => t(`feature.${name}`));
  return lacking.length > 0 ? t('controls.lacks', new Intl.ListFormat(uiLanguage()).format(lacking)) : undefined;
}

export function PlayerNotices({ player, commands, feedback }: ControlProps & { feedback: Feedback }): VNode {
  const fault = feedback.refusal.value ?? player.state.fault ?? player.features?.fault;
  const offersReload = routeFor(player.routes, 'reloadWithApi') !== undefined && player.status === 'waiting';
  const limits = limitsOf(player);
  return (
    <>
      <div role="alert">{fault && <p class="notice failure">{explain(fault)}</p>}</div>
      <div role="status">{player.state.ad && <p class="notice">{t('controls.ad')}</p>}</div>
      {offersReload && <ReloadOffer key={player.id} player={player} commands={commands} />}
      {limits && !offersReload && !player.state.fault && <p class="hint limits">{limits}</p>}
    </>
  );
}
