import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { UndoRedo } from './UndoRedo';
import { useAttempt } from './use-attempt';

const STEPS = [-1, -0.1, 0.1, 1];

function signed(value: number, style: 'decimal' | 'percent' = 'decimal'): string {
  return value.toLocaleString(uiLanguage(), { style, signDisplay: 'exceptZero', maximumFractionDigits: 2 });
}

export function TimingTool({ panel }: { panel: Panel }): VNode {
  const { editor, transcript } = panel;
  const [attempt, refusal] = useAttempt();
  const { offset, scale } = transcript.main.timing.value;
  if (transcript.content.value?.untimed) return <p class="hint">{t('transcript.untimed')}</p>;
  return (
    <>
      <div class="tool-row">
        <output class="grows">
          {scale === 1
            ? t('timing.offset', signed(offset))
            : t('timing.offsetAndDrift', signed(offset), signed(scale - 1, 'percent'))}
        </output>
        <UndoRedo panel={panel} />
      </div>
      <div class="tool-row">
        {STEPS.map((step) => (
          <button
            key={step}
            type="button"
            class="button"
            aria-description={t(step < 0 ? 'timing.earlier' : 'timing.later')}
            onClick={() => editor.shift(step)}
          >
            {t('timing.seconds', signed(step))}
          </button>
        ))}
      </div>
      <p class="hint">{t(editor.anchor.value ? 'timing.secondHint' : 'timing.firstHint')}</p>
      <div class="tool-row">
        <button type="button" class="button primary" onClick={() => attempt(() => editor.alignTo(panel.now()))}>
          {t('timing.align')}
        </button>
        {editor.anchor.value && (
          <button type="button" class="button" onClick={() => attempt(() => editor.fitTo(panel.now()))}>
            {t('timing.fit')}
          </button>
        )}
        <button type="button" class="button" onClick={() => attempt(() => editor.resetTiming())}>
          {t('timing.reset')}
        </button>
      </div>
      {refusal}
    </>
  );
}
