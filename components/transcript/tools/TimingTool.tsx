import type { VNode } from 'preact';
import { timeAt } from '@/lib/core/timeline/clock';
import type { Editor } from '@/lib/pages/panel/editor';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { useOutcome } from '../../common/use-outcome';
import { UndoRedo } from './UndoRedo';

const STEPS_SECONDS = [-1, -0.1, 0.1, 1];

function signed(value: number, style: 'decimal' | 'percent' = 'decimal'): string {
  return value.toLocaleString(uiLanguage(), { style, signDisplay: 'exceptZero', maximumFractionDigits: 2 });
}

interface Props {
  player: PlayerView;
  transcript: TranscriptSession;
  editor: Editor;
}

export function TimingTool({ player, transcript, editor }: Props): VNode {
  const [attempt, refusal] = useOutcome({ failuresOnly: true });
  const now = (): number => timeAt(player.state.clock, Date.now());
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
        <UndoRedo editor={editor} transcript={transcript} />
      </div>
      <div class="tool-row">
        {STEPS_SECONDS.map((step) => (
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
        <button type="button" class="button primary" onClick={() => void attempt(() => editor.alignTo(now()))}>
          {t('timing.align')}
        </button>
        {editor.anchor.value && (
          <button type="button" class="button" onClick={() => void attempt(() => editor.fitTo(now()))}>
            {t('timing.fit')}
          </button>
        )}
        <button type="button" class="button" onClick={() => void attempt(() => editor.resetTiming())}>
          {t('timing.reset')}
        </button>
      </div>
      {refusal}
    </>
  );
}
