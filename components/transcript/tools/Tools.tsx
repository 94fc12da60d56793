import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import { SEEK_SLACK } from '@/lib/timeline/clock';
import { AddTool } from './AddTool';
import { EditTool } from './EditTool';
import { ExportTool } from './ExportTool';
import { TimingTool } from './TimingTool';
import { ViewTool } from './ViewTool';
import './tools.css';

const TOOLS = { view: ViewTool, add: AddTool, timing: TimingTool, edit: EditTool, export: ExportTool };

export type ToolName = keyof typeof TOOLS;

interface Props {
  panel: Panel;
  tool: ToolName;
  onChoose(tool: ToolName): void;
}

export function Tools({ panel, tool, onChoose }: Props): VNode {
  const { transcript, editor } = panel;
  const hasReading = transcript.reading.value !== undefined;
  const Tool = TOOLS[tool];

  // Work starts on the cue of the moment.
  useEffect(() => {
    if (hasReading) editor.pick(Math.max(0, transcript.index.value.lastStarted(panel.now() + SEEK_SLACK)));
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
