import type { VNode } from 'preact';
import { moduleName } from '@/lib/core/verona/metadata';
import type { VeronaState } from '@/lib/core/verona/side';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { VeronaSession } from '@/lib/pages/panel/verona-session';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { readingLanguages } from '@/lib/storage/preferences/live';
import { Figures } from '../common/Figures';
import { ControlSwitch } from './ControlSwitch';
import { ModuleDetails, UnitDetails, Variables } from './Details';
import { Inspector } from './Inspector';
import { Pages } from './Pages';
import { VeronaContents } from './VeronaContents';
import { Errors, Navigation, VeronaHistory } from './VeronaHistory';
import './verona.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  session: VeronaSession;
  state: VeronaState;
}

export function VeronaView({ player, commands, session, state }: Props): VNode {
  const { module, kind, config = {}, presentation, responses } = state;
  const isPlayer = kind === 'player';
  const details = [
    t(`moduleKind.${kind}`),
    module?.version && t('verona.version', module.version),
    module?.apiVersion && t('verona.apiVersion', module.apiVersion),
  ];
  return (
    <div class="view-body verona" key={player.mediaKey}>
      <div>
        <h2 dir="auto">{config.unitTitle || moduleName(module, readingLanguages.value) || t(`moduleKind.${kind}`)}</h2>
        <p class="hint">{details.filter(Boolean).join(' · ')}</p>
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
          <Pages commands={commands} session={session} state={state} />
        </>
      )}
      <ControlSwitch session={session} />
      <div>
        <VeronaContents session={session} state={state} />
        {isPlayer && <Navigation state={state} />}
        <Variables state={state} />
        <VeronaHistory state={state} />
        <UnitDetails state={state} />
        <ModuleDetails state={state} />
        <Inspector session={session} state={state} />
      </div>
    </div>
  );
}
