import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { RunBar } from '../clips/RunBar';
import { useFocusRescue } from '../common/use-focus-rescue';
import { Controls } from '../controls/Controls';
import { OtherJobs } from '../generate/OtherJobs';
import { SaveNotice } from '../settings/SaveNotice';
import { useFileDrop } from '../transcript/use-file-drop';
import { Announcements } from './Announcements';
import { Header } from './Header';
import { NoPlayer } from './NoPlayer';
import { useShortcuts } from './use-shortcuts';
import { Views } from './Views';
import './panel.css';

export function App({ panel }: { panel: Panel }): VNode {
  const tab = panel.tab.value;
  const player = panel.player.value;
  const isDropping = useFileDrop(player && ((file) => panel.openFile(file)));
  useFocusRescue();
  useShortcuts(panel);
  return (
    <main class="panel" tabIndex={-1}>
      <h1 class="visually-hidden">{t('extension.name')}</h1>
      <Header panel={panel} />
      <SaveNotice />
      <Announcements panel={panel} />
      {tab && player ? (
        <>
          <Controls panel={panel} player={player} />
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
