import type { VNode } from 'preact';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { totalLength } from '@/lib/core/timeline/spans';
import type { Step } from '@/lib/pages/panel/generation';
import { MARGIN } from '@/lib/pages/speech-to-text/chunker';
import { missingIn } from '@/lib/pages/speech-to-text/progress';
import { percentLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { moment } from '../common/moments';
import { useTime } from '../common/use-time';
import type { ControlProps } from '../controls/control-props';

/** An estimate is no more exact than this. */
function roughly(seconds: number): string {
  const unit = seconds > 90 ? 60 : 10;
  return spokenTime(Math.ceil(seconds / unit) * unit, uiLanguage());
}

export function Progress({ panel, player, step }: ControlProps & { step: Extract<Step, { name: 'running' }> }): VNode {
  const { audio, job } = step;
  const { clock, paused } = player.state;
  const missing = missingIn(panel.generation.unfinished.value?.job, audio.duration);
  const left = totalLength(missing);
  const share = Number.isFinite(left) ? 1 - left / audio.duration : undefined;
  const isCaptured = audio.kind === 'captured';
  const speed = isCaptured ? clock.rate : job.speed.value;
  const time = useTime(clock, (now) => Math.floor(now) + 1);
  const isInGap = missing.some(({ start, end }) => time >= start - MARGIN && time < end + MARGIN);
  const next = missing.find(({ start }) => start > time) ?? missing[0];
  const facts = [
    share !== undefined && percentLabel(share),
    share !== undefined && speed && t('generate.left', roughly(left / speed)),
  ];
  const playGap = (): void => {
    if (!isInGap) panel.requests.seek(Math.max(0, (next?.start ?? 0) - MARGIN));
    panel.requests.run('play');
  };
  return (
    <>
      <progress value={share} aria-label={t('generate.running')} />
      <p class="hint">{facts.filter(Boolean).join(' · ') || t('generate.running')}</p>
      <p role="status">{job.retryAt.value && t('generate.retrying', moment(job.retryAt.value))}</p>
      {isCaptured && <p class="hint">{t('generate.listening')}</p>}
      {isCaptured && next && (paused || !isInGap) && (
        <div class="button-row">
          <button type="button" class="button" onClick={playGap}>
            {t('generate.playGap', clockTime(isInGap ? time : next.start))}
          </button>
        </div>
      )}
    </>
  );
}
