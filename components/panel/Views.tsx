import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { VIEWS, type View } from './view-table';

/** The index of the tab that a key moves to. The arrow keys wrap around. */
function targetOf(key: string, from: number, count: number): number | undefined {
  const forward = document.dir === 'rtl' ? -1 : 1;
  const target = { ArrowRight: from + forward, ArrowLeft: from - forward, Home: 0, End: count - 1 }[key];
  return target === undefined ? undefined : (target + count) % count;
}

function viewToShow(offered: readonly View[], chosenName: string | undefined): View {
  return offered.find(({ name }) => name === chosenName) ?? offered.find(({ isDefault }) => isDefault) ?? VIEWS[0];
}

/** The tabs and tab panels of the views that are offered for the chosen player. */
export function Views({ panel, player }: { panel: Panel; player: PlayerView }): VNode {
  const { viewChoice } = panel;
  const offered = useComputed(() => VIEWS.filter((view) => view.isOffered?.(panel) ?? true));
  const shown = useComputed(() => viewToShow(offered.value, viewChoice.name.value)).value;
  const views = offered.value;
  const hold = (): void => panel.holdPlayer();

  const onKeyDown = (event: KeyboardEvent): void => {
    const view = views[targetOf(event.key, views.indexOf(shown), views.length) ?? -1];
    if (!view) return;
    event.preventDefault();
    viewChoice.choose(view.name);
    document.getElementById(`tab-${view.name}`)?.focus();
  };

  return (
    <>
      <div class="tabs" role="tablist" aria-label={t('views.label')} onKeyDown={onKeyDown}>
        {views.map(({ name, label }) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-controls={`view-${name}`}
            aria-selected={name === shown.name}
            tabIndex={name === shown.name ? 0 : -1}
            onClick={() => viewChoice.choose(name)}
          >
            {t(label)}
          </button>
        ))}
      </div>
      <div class="views" onFocusIn={hold} onPointerDown={hold} onWheel={hold} onInput={hold}>
        {views.map(({ name, staysMounted, render }) => (
          <div
            key={name}
            role="tabpanel"
            id={`view-${name}`}
            aria-labelledby={`tab-${name}`}
            hidden={name !== shown.name}
            tabIndex={-1}
          >
            {(name === shown.name || staysMounted) && render(panel, player)}
          </div>
        ))}
      </div>
    </>
  );
}
