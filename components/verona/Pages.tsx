import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import type { VeronaState } from '@/lib/verona/side';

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
