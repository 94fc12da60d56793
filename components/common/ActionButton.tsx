import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { ClipAction, PlayerAction } from '@/lib/keys/actions';
import type { Panel } from '@/lib/panel/panel';

export function ActionButton({ panel, action }: { panel: Panel; action: PlayerAction | ClipAction }): VNode {
  return (
    <button type="button" class="button" onClick={() => panel.requests.act(action)}>
      {t(`action.${action}`)}
    </button>
  );
}
