import type { VNode } from 'preact';
import type { VeronaState } from '@/lib/core/verona/side';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { VeronaSession } from '@/lib/pages/panel/verona-session';
import { t } from '@/lib/platform/i18n/messages';

interface Props {
  commands: PlayerCommands;
  session: VeronaSession;
  state: VeronaState;
}

export function Pages({ commands, session, state: { pages = [], currentPage } }: Props): VNode {
  const isControlled = session.isControlled.value;
  return (
    <div class="stack">
      <h3>{t('verona.pages')}</h3>
      {pages.length === 0 && <p class="hint">{t('verona.noPages')}</p>}
      <div class="verona-pages">
        {pages.map(({ id, label }, index) => (
          <button
            key={`${index} ${id}`}
            type="button"
            dir="auto"
            aria-disabled={!isControlled || undefined}
            aria-current={id === currentPage ? 'step' : undefined}
            onClick={() => commands.showPage(id)}
          >
            {label || t('verona.page', index + 1)}
          </button>
        ))}
      </div>
    </div>
  );
}
