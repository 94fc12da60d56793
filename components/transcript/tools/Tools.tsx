import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { SEEK_SLACK, timeAt } from '@/lib/core/timeline/clock';
import type { Editor } from '@/lib/pages/panel/editor';
import type { Search } from '@/lib/pages/panel/search';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { readingPlaces } from '../list/use-following';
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
  const hasReading = transcript.content.value !== undefined;

  // Work starts where the user is: at the match, at the place that they scrolled to, or at the cue of the moment.
  useLayoutEffect(() => {
    const now = Math.max(0, transcript.index.value.lastStarted(timeAt(player.state.clock, Date.now()) + SEEK_SLACK));
    if (hasReading) editor.pick(search.cue.value ?? readingPlaces.get(transcript.main.key.value) ?? now);
  }, [tool === 'edit' || tool === 'timing', hasReading, transcript.main.key.value]);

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
        {hasReading || tool === 'add' ? tools[tool] : <p class="hint">{t('failure.needsTranscript')}</p>}
      </div>
    </section>
  );
}
