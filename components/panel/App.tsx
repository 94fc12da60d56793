import type { VNode } from 'preact';
import { diagnosticsOf } from '@/lib/pages/panel/diagnostics';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { RunBar } from '../clips/RunBar';
import { SaveNotice } from '../common/SaveNotice';
import { useFocusRescue } from '../common/use-focus-rescue';
import { Controls } from '../controls/Controls';
import { Extras } from '../controls/Extras';
import { OtherJobs } from '../generate/OtherJobs';
import { Announcements } from './Announcements';
import { Header } from './Header';
import { More } from './More';
import { NoPlayer } from './NoPlayer';
import { useFileDrop } from './use-file-drop';
import { useShortcuts } from './use-shortcuts';
import { Views } from './Views';
import './panel.css';

export function App({ panel }: { panel: Panel }): VNode {
  const { commands } = panel;
  const tab = panel.tab.value;
  const player = panel.player.value;
  const isDropping = useFileDrop(player && ((file) => panel.openFile(file)));
  useFocusRescue();
  useShortcuts(panel.player, commands, panel.actionTarget, panel.viewChoice);
  return (
    <main class="panel" tabIndex={-1}>
      <h1 class="visually-hidden">{t('extension.name')}</h1>
      <Header tab={tab} player={player} commands={commands} onChoose={(other) => panel.choose(other)}>
        <More tab={tab} getDiagnostics={() => diagnosticsOf(tab, player, panel.finder, panel.transcript)}>
          {player && <Extras player={player} commands={commands} />}
        </More>
      </Header>
      <SaveNotice />
      <Announcements feedback={panel.feedback} />
      {tab && player ? (
        <>
          <Controls
            player={player}
            commands={commands}
            feedback={panel.feedback}
            trackSet={panel.trackSet}
            focus={panel.focus}
            search={panel.search}
            actionTarget={panel.actionTarget}
          />
          <Views panel={panel} player={player} />
        </>
      ) : (
        <NoPlayer tab={tab} />
      )}
      <OtherJobs generation={panel.generation} />
      <RunBar runs={panel.clips.runs} />
      {isDropping && <div class="drop-target">{t('transcript.drop')}</div>}
    </main>
  );
}
