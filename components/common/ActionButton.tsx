import type { VNode } from 'preact';
import type { ClipAction, PlayerAction } from '@/lib/core/shortcuts/actions';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';

export function ActionButton({ panel, action }: { panel: Panel; action: PlayerAction | ClipAction }): VNode {
  return (
    <button type="button" class="button" onClick={() => panel.requests.act(action)}>
      {t(`action.${action}`)}
    </button>
  );
}
