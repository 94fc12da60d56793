import { FolderOpen } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '@/lib/i18n';
import type { ControlProps } from '../controls/control-props';
import { CueList } from './CueList';
import { NoTranscript } from './NoTranscript';
import { SearchBox } from './SearchBox';
import { TrackNotes } from './TrackNotes';
import { TrackPicker } from './TrackPicker';
import { useSearch } from './use-search';
import './transcript.css';

export function TranscriptView({ panel, player }: ControlProps): VNode {
  const { transcript } = panel;
  const reading = transcript.reading.value;
  const search = useSearch(reading?.cues, player.mediaKey);
  const fileInput = useRef<HTMLInputElement>(null);

  const onFileChosen = (input: HTMLInputElement): void => {
    const [file] = input.files ?? [];
    // Choosing the same file again, after mending it, must count as a change.
    input.value = '';
    if (file) panel.openFile(file);
  };

  return (
    <>
      <div class="transcript-tools">
        <SearchBox search={search} disabled={!reading} />
        <TrackPicker transcript={transcript} />
        <label class="icon-button file-opener" title={t('transcript.openFile')}>
          <FolderOpen aria-hidden="true" />
          <input
            ref={fileInput}
            type="file"
            aria-label={t('transcript.openFile')}
            title=""
            onChange={({ currentTarget }) => onFileChosen(currentTarget)}
          />
        </label>
      </div>
      <TrackNotes transcript={transcript} />
      {reading ? (
        <CueList
          key={transcript.key.value}
          transcriptKey={transcript.key.value}
          cues={reading.cues}
          index={transcript.index.value}
          language={transcript.track.value?.language || (reading.language ?? '')}
          clock={player.state.clock}
          search={search}
          onSeek={(time) => panel.seek(time)}
        />
      ) : (
        <NoTranscript
          transcript={transcript}
          findings={panel.finder.findings.value}
          player={player}
          onOpenFile={() => fileInput.current?.click()}
        />
      )}
    </>
  );
}
