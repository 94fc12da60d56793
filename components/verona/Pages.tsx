import type { VNode } from 'preact';
import type { VeronaState } from '@/lib/core/verona/side';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';

export function Pages({ panel, state: { pages = [], currentPage } }: { panel: Panel; state: VeronaState }): VNode {
  const isControlled = panel.verona.isControlled.value;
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
            onClick={() => panel.requests.showPage(id)}
          >
            {label || t('verona.page', index + 1)}
          </button>
        ))}
      </div>
    </div>
  );
}
