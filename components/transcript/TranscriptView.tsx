import { FolderOpen, Wrench } from 'lucide-preact';
import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { timeAt } from '@/lib/core/timeline/clock';
import type { Generation } from '@/lib/pages/panel/generation';
import type { Search } from '@/lib/pages/panel/search';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { preferences } from '@/lib/storage/preferences/live';
import { takeFile } from '../common/FileButton';
import { IconButton } from '../common/IconButton';
import { TrackPicker } from '../common/TrackPicker';
import { SearchBox } from './SearchBox';
import type { ToolName } from './tools/Tools';
import './transcript.css';

interface Props {
  player: PlayerView;
  transcript: TranscriptSession;
  search: Search;
  generation: Generation;
  onFile(file: File): void;
  renderTools(tool: ToolName, onChoose: (tool: ToolName) => void): VNode;
  /** Shown between the tools and the list. */
  notes: ComponentChildren;
  renderList(content: ParsedTrack, isPicking: boolean): VNode;
  /** Renders what stands in for the list while there are no cues. */
  renderEmpty(onOpenFile: () => void, onPaste: () => void): VNode;
  footer: ComponentChildren;
}

export function TranscriptView({
  player,
  transcript,
  search,
  generation,
  onFile,
  renderTools,
  notes,
  renderList,
  renderEmpty,
  footer,
}: Props): VNode {
  const content = transcript.content.value;
  // While a long file is being parsed, its first cues are shown, unless playback is already past them.
  const opening = transcript.main.opening.value;
  const isWithinOpening = timeAt(player.state.clock, Date.now()) < (opening?.cues.at(-1)?.start ?? 0);
  const shown = content ?? (isWithinOpening ? opening : undefined);
  const fileInput = useRef<HTMLInputElement>(null);
  const [tool, setTool] = useState<ToolName>();
  // The steps that generate a transcript replace the tool from which they were started.
  const isStartingToGenerate = generation.step.value?.name === 'looking';
  useEffect(() => {
    if (isStartingToGenerate) setTool(undefined);
  }, [isStartingToGenerate]);
  const firstTool = content ? 'view' : 'add';

  return (
    <>
      <div class="transcript-tools">
        <SearchBox search={search} disabled={!content} />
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
            onChange={({ currentTarget }) => takeFile(currentTarget, onFile)}
          />
        </label>
        <IconButton
          label={t('tools.label')}
          icon={Wrench}
          expanded={tool !== undefined}
          onClick={() => setTool(tool ? undefined : firstTool)}
        />
      </div>
      {tool && renderTools(tool, setTool)}
      {notes}
      {shown && !content && (
        <progress class="reading-on" value={transcript.main.progress.value} aria-label={t('transcript.loading')} />
      )}
      {shown ? (
        // Another track or layout starts a new list.
        <Fragment key={`${transcript.main.key.value} ${preferences.value.layout}`}>
          {renderList(shown, shown === content && (tool === 'edit' || tool === 'timing'))}
        </Fragment>
      ) : (
        renderEmpty(
          () => fileInput.current?.click(),
          () => setTool('add'),
        )
      )}
      {footer}
    </>
  );
}
