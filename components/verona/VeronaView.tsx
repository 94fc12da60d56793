import type { VNode } from 'preact';
import { moduleName } from '@/lib/core/verona/metadata';
import type { VeronaState } from '@/lib/core/verona/side';
import { t } from '@/lib/platform/i18n/messages';
import { readingLanguages } from '@/lib/storage/preferences/live';
import { Figures } from '../common/Figures';
import type { ControlProps } from '../controls/control-props';
import { ControlSwitch } from './ControlSwitch';
import { ModuleDetails, UnitDetails, Variables } from './Details';
import { Inspector } from './Inspector';
import { Pages } from './Pages';
import { VeronaContents } from './VeronaContents';
import { Errors, Navigation, VeronaHistory } from './VeronaHistory';
import './verona.css';

export function VeronaView({ panel, player, state }: ControlProps & { state: VeronaState }): VNode {
  const { module, kind, config = {}, presentation, responses } = state;
  const isPlayer = kind === 'player';
  const about = [
    t(`moduleKind.${kind}`),
    module?.version && t('verona.version', module.version),
    module?.apiVersion && t('verona.apiVersion', module.apiVersion),
  ];
  return (
    <div class="view-body verona" key={player.mediaKey}>
      <div>
        <h2 dir="auto">{config.unitTitle || moduleName(module, readingLanguages.value) || t(`moduleKind.${kind}`)}</h2>
        <p class="hint">{about.filter(Boolean).join(' · ')}</p>
      </div>
      {isPlayer && <p class="notice">{t('verona.warning')}</p>}
      <Errors state={state} />
      {isPlayer && (
        <>
          <Figures
            items={[
              [t('verona.presentation'), t(`verona.${presentation ?? 'unknown'}`)],
              [t('verona.responses'), t(`verona.${responses ?? 'unknown'}`)],
            ]}
          />
          <Pages panel={panel} state={state} />
        </>
      )}
      <ControlSwitch session={panel.verona} />
      <div>
        <VeronaContents session={panel.verona} state={state} />
        {isPlayer && <Navigation state={state} />}
        <Variables state={state} />
        <VeronaHistory state={state} />
        <UnitDetails state={state} />
        <ModuleDetails state={state} />
        <Inspector session={panel.verona} state={state} />
      </div>
    </div>
  );
}
