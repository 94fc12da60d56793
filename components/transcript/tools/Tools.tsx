import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { SEEK_SLACK, timeAt } from '@/lib/core/timeline/clock';
import type { Editor } from '@/lib/pages/panel/editor';
import type { Search } from '@/lib/pages/panel/search';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { readingPositions } from '../list/use-following';
import './tools.css';

export type ToolName = 'view' | 'add' | 'timing' | 'edit' | 'tidy' | 'export';

interface Props {
  player: PlayerView;
  transcript: TranscriptSession;
  editor: Editor;
  search: Search;
  /** The contents of each tool, in the order of the buttons. Only the chosen tool is mounted. */
  tools: Record<ToolName, VNode>;
  tool: ToolName;
  onChoose(tool: ToolName): void;
}

export function Tools({ player, transcript, editor, search, tools, tool, onChoose }: Props): VNode {
  const hasContent = transcript.content.value !== undefined;
  const isPicking = tool === 'edit' || tool === 'timing';

  // Picks the cue where the user is: the search match, or else the cue that they scrolled to, or the current cue.
  useLayoutEffect(() => {
    const currentCue = Math.max(
      0,
      transcript.index.value.lastStarted(timeAt(player.state.clock, Date.now()) + SEEK_SLACK),
    );
    if (hasContent) editor.pick(search.cue.value ?? readingPositions.get(transcript.main.key.value) ?? currentCue);
  }, [isPicking, hasContent, transcript.main.key.value]);

  return (
    <section class="tools" aria-label={t('tools.label')}>
      <div class="tool-switch">
        {(Object.keys(tools) as ToolName[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === tool} onClick={() => onChoose(name)}>
            {t(`tools.${name}`)}
          </button>
        ))}
      </div>
      <div class="tool">
        {hasContent || tool === 'add' ? tools[tool] : <p class="hint">{t('failure.needsTranscript')}</p>}
      </div>
    </section>
  );
}
