import type { Fault } from '@/lib/core/util/failure';
import type { Feedback } from '@/lib/pages/panel/feedback';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { explain } from '@/lib/platform/i18n/messages';
import type { CommandName } from '@/lib/protocol/player';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';

/** The props of a control that needs only the player and a way to command it. */
export interface ControlProps {
  player: PlayerView;
  commands: PlayerCommands;
}

/** The props of a button that calls `act`. With a fault, the button is disabled and a click shows the reason. */
export function guardedBy(
  feedback: Feedback,
  fault: Fault | undefined,
  act: () => void,
): { reason?: string; onClick(): void } {
  return fault ? { reason: explain(fault), onClick: () => feedback.refuse(fault) } : { onClick: act };
}

/**
 * The props that disable a slider or a select while its command is unavailable. An ad soon ends, so during one the
 * control is only marked as disabled, and keeps the focus.
 */
export function availabilityProps(
  player: PlayerView,
  name: CommandName,
): { disabled: boolean; 'aria-disabled'?: true; title?: string } {
  const fault = whyUnavailable(player, name);
  return fault
    ? { disabled: fault.code !== 'duringAd', 'aria-disabled': true, title: explain(fault) }
    : { disabled: false };
}
