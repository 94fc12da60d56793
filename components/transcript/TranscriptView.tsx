import { FolderOpen, Wrench } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/platform/i18n/messages';
import { preferences } from '@/lib/storage/preferences/live';
import { SelectionActions } from '../clips/SelectionActions';
import { takeFile } from '../common/FileButton';
import { IconButton } from '../common/IconButton';
import type { ControlProps } from '../controls/control-props';
import { GeneratePane } from '../generate/GeneratePane';
import { CueList } from './list/CueList';
import { NoTranscript } from './NoTranscript';
import { SearchBox } from './SearchBox';
import { TrackNotes } from './TrackNotes';
import { TrackPicker } from './TrackPicker';
import { type ToolName, Tools } from './tools/Tools';
import './transcript.css';

export function TranscriptView({ panel, player }: ControlProps): VNode {
  const { transcript } = panel;
  const reading = transcript.content.value;
  const opening = transcript.main.opening.value;
  const shown = reading ?? (panel.now() < (opening?.cues.at(-1)?.start ?? 0) ? opening : undefined);
  const fileInput = useRef<HTMLInputElement>(null);
  const [tool, setTool] = useState<ToolName>();
  // The steps towards a generated transcript take the place of the tool that has led to them.
  const isStarting = panel.generation.step.value?.name === 'looking';
  useEffect(() => (isStarting ? setTool(undefined) : undefined), [isStarting]);

  return (
    <>
      <div class="transcript-tools">
        <SearchBox search={panel.search} disabled={!reading} />
        <TrackPicker
          label={t('transcript.track')}
          tracks={transcript.tracks.value}
          chosen={transcript.track.value}
          onChoose={(id) => transcript.chooseTrack(id)}
        />
        <label class="icon-button file-button" title={t('transcript.openFile')}>
          <FolderOpen aria-hidden="true" />
          <input
            ref={fileInput}
            type="file"
            aria-label={t('transcript.openFile')}
            title=""
            onChange={({ currentTarget }) => takeFile(currentTarget, (file) => panel.openFile(file))}
          />
        </label>
        <IconButton
          label={t('tools.label')}
          icon={Wrench}
          expanded={tool !== undefined}
          onClick={() => setTool(tool ? undefined : reading ? 'view' : 'add')}
        />
      </div>
      {tool && <Tools panel={panel} tool={tool} onChoose={setTool} />}
      <GeneratePane panel={panel} player={player} />
      <TrackNotes panel={panel} />
      {shown && !reading && (
        <progress class="reading-on" value={transcript.main.progress.value} aria-label={t('transcript.loading')} />
      )}
      {shown ? (
        <CueList
          key={`${transcript.main.key.value} ${preferences.value.layout}`}
          panel={panel}
          player={player}
          content={shown}
          isPicking={shown === reading && (tool === 'edit' || tool === 'timing')}
        />
      ) : (
        <NoTranscript
          panel={panel}
          player={player}
          onOpenFile={() => fileInput.current?.click()}
          onPaste={() => setTool('add')}
        />
      )}
      <SelectionActions panel={panel} />
    </>
  );
}
