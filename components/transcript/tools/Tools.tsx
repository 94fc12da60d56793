import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { SEEK_SLACK } from '@/lib/core/timeline/clock';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { readingPlaces } from '../list/use-following';
import { AddTool } from './AddTool';
import { EditTool } from './EditTool';
import { ExportTool } from './ExportTool';
import { TidyTool } from './TidyTool';
import { TimingTool } from './TimingTool';
import { ViewTool } from './ViewTool';
import './tools.css';

const TOOLS = { view: ViewTool, add: AddTool, timing: TimingTool, edit: EditTool, tidy: TidyTool, export: ExportTool };

export type ToolName = keyof typeof TOOLS;

interface Props {
  panel: Panel;
  tool: ToolName;
  onChoose(tool: ToolName): void;
}

export function Tools({ panel, tool, onChoose }: Props): VNode {
  const { transcript, editor } = panel;
  const hasReading = transcript.content.value !== undefined;
  const Tool = TOOLS[tool];

  // Work starts where the user is: at the match, at the place that they scrolled to, or at the cue of the moment.
  useLayoutEffect(() => {
    const now = Math.max(0, transcript.index.value.lastStarted(panel.now() + SEEK_SLACK));
    if (hasReading) editor.pick(panel.search.cue.value ?? readingPlaces.get(transcript.main.key.value) ?? now);
  }, [tool === 'edit' || tool === 'timing', hasReading, transcript.main.key.value]);

  return (
    <section class="tools" aria-label={t('tools.label')}>
      <div class="tool-switch">
        {(Object.keys(TOOLS) as ToolName[]).map((name) => (
          <button key={name} type="button" aria-pressed={name === tool} onClick={() => onChoose(name)}>
            {t(`tools.${name}`)}
          </button>
        ))}
      </div>
      <div class="tool">
        {hasReading || tool === 'add' ? <Tool panel={panel} /> : <p class="hint">{t('failure.needsTranscript')}</p>}
      </div>
    </section>
  );
}
