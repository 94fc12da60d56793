import type { Fault } from '@/lib/failure';
import { explain } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import type { CommandName } from '@/lib/players/contract';
import { hindrance } from '@/lib/tab/hindrance';
import type { PlayerView } from '@/lib/tab/player-view';

export interface ControlProps {
  panel: Panel;
  player: PlayerView;
}

/** The props of a button that acts, or else shows why it cannot. */
export function guardedBy(
  panel: Panel,
  fault: Fault | undefined,
  act: () => void,
): { reason?: string; onClick(): void } {
  return fault ? { reason: explain(fault), onClick: () => panel.feedback.refuse(fault) } : { onClick: act };
}

/** The props of a slider or a select that needs a command. An ad passes, so the control keeps its focus meanwhile. */
export function needing(
  player: PlayerView,
  name: CommandName,
): { disabled: boolean; 'aria-disabled'?: true; title?: string } {
  const fault = hindrance(player, name);
  return fault
    ? { disabled: fault.code !== 'duringAd', 'aria-disabled': true, title: explain(fault) }
    : { disabled: false };
}
