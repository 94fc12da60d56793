import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Progress, VeronaState } from '@/lib/verona/state';
import './verona.css';

function ProgressRow({ label, progress }: { label: string; progress: Progress | undefined }): VNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd data-progress={progress}>{t(`verona.${progress ?? 'unknown'}`)}</dd>
    </div>
  );
}

export function VeronaView({ state }: { state: VeronaState }): VNode {
  const { module, pages = [], currentPage } = state;
  const versions = [
    module?.version && t('verona.version', module.version),
    module?.apiVersion && t('verona.apiVersion', module.apiVersion),
  ];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <div class="view-body verona" tabIndex={0}>
      <div>
        <h2>{module?.name || t('verona.unnamed')}</h2>
        <p class="hint">{versions.filter(Boolean).join(' · ')}</p>
      </div>
      <dl>
        <ProgressRow label={t('verona.presentation')} progress={state.presentation} />
        <ProgressRow label={t('verona.responses')} progress={state.responses} />
      </dl>
      <h3>{t('verona.pages')}</h3>
      {pages.length === 0 && <p class="hint">{t('verona.noPages')}</p>}
      {pages.length > 0 && (
        <div class="verona-pages">
          {pages.map(({ id, label }, index) => (
            <button
              key={`${index} ${id}`}
              type="button"
              disabled
              title={t('failure.observeOnly')}
              aria-current={id === currentPage ? 'step' : undefined}
            >
              {label || t('verona.page', index + 1)}
            </button>
          ))}
        </div>
      )}
      <p class="hint">{t('verona.warning')}</p>
    </div>
  );
}
