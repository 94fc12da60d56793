import type { VNode } from 'preact';
import type { ViewName } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { AccessView } from '../access/AccessView';
import { ChaptersView } from '../chapters/ChaptersView';
import { ClipsView } from '../clips/ClipsView';
import type { ControlProps } from '../controls/control-props';
import { FocusLog } from '../focus/FocusLog';
import { TranscriptView } from '../transcript/TranscriptView';
import { VeronaView } from '../verona/VeronaView';

function targetOf(key: string, from: number, count: number): number | undefined {
  const forward = document.dir === 'rtl' ? -1 : 1;
  const target = { ArrowRight: from + forward, ArrowLeft: from - forward, Home: 0, End: count - 1 }[key];
  return target === undefined ? undefined : (target + count) % count;
}

export function Views({ panel, player }: ControlProps): VNode {
  const views: Record<ViewName, VNode | undefined> = {
    transcript: <TranscriptView panel={panel} player={player} />,
    chapters: <ChaptersView panel={panel} player={player} />,
    clips: <ClipsView panel={panel} player={player} />,
    access: <AccessView panel={panel} player={player} />,
    focusLog: <FocusLog panel={panel} player={player} />,
    verona: player.verona && <VeronaView panel={panel} player={player} state={player.verona} />,
  };
  const names = panel.views.value;
  const shown = panel.view.value;
  const hold = (): void => panel.holdPlayer();

  const onKeyDown = (event: KeyboardEvent): void => {
    const name = names[targetOf(event.key, names.indexOf(shown), names.length) ?? -1];
    if (!name) return;
    event.preventDefault();
    panel.showView(name);
    document.getElementById(`tab-${name}`)?.focus();
  };

  return (
    <>
      <div class="tabs" role="tablist" aria-label={t('views.label')} onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-controls={`view-${name}`}
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => panel.showView(name)}
          >
            {t(`views.${name}`)}
          </button>
        ))}
      </div>
      <div class="views" onFocusIn={hold} onPointerDown={hold} onWheel={hold} onInput={hold}>
        {names.map((name) => (
          <div
            key={name}
            role="tabpanel"
            id={`view-${name}`}
            aria-labelledby={`tab-${name}`}
            hidden={name !== shown}
            tabIndex={-1}
          >
            {(name === shown || name === 'transcript') && views[name]}
          </div>
        ))}
      </div>
    </>
  );
}
