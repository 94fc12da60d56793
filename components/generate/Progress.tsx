import type { VNode } from 'preact';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { totalLength } from '@/lib/core/timeline/spans';
import type { Generation, Step } from '@/lib/pages/panel/generation';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { MARGIN } from '@/lib/pages/speech-to-text/chunker';
import { missingIn } from '@/lib/pages/speech-to-text/progress';
import { percentLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { moment } from '../common/moments';
import { useTime } from '../common/use-time';

/** An estimate is no more exact than this. */
function roughly(seconds: number): string {
  const unit = seconds > 90 ? 60 : 10;
  return spokenTime(Math.ceil(seconds / unit) * unit, uiLanguage());
}

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  generation: Generation;
  step: Extract<Step, { name: 'running' }>;
}

export function Progress({ player, commands, generation, step }: Props): VNode {
  const { audio, job } = step;
  const { clock, paused } = player.state;
  const missing = missingIn(generation.unfinished.value?.job, audio.duration);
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
    if (!isInGap) commands.seek(Math.max(0, (next?.start ?? 0) - MARGIN));
    commands.run('play');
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
