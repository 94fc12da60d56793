import type { VNode } from 'preact';
import type { ClipAction, PlayerAction } from '@/lib/core/shortcuts/actions';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';

export function ActionButton({
  commands,
  action,
}: {
  commands: PlayerCommands;
  action: PlayerAction | ClipAction;
}): VNode {
  return (
    <button type="button" class="button" onClick={() => commands.act(action)}>
      {t(`action.${action}`)}
    </button>
  );
}
