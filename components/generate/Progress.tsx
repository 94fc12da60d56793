import type { VNode } from 'preact';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { totalLength } from '@/lib/core/timeline/spans';
import type { Generation, Step } from '@/lib/pages/panel/generation';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { MARGIN_SECONDS } from '@/lib/pages/speech-to-text/chunker';
import { missingIn } from '@/lib/pages/speech-to-text/progress';
import { percentLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { momentLabel } from '../common/moments';
import { useTime } from '../common/use-time';

/** Rounds an estimate up to ten seconds or to a minute, since it is no more exact than that. */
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
  const gaps = missingIn(generation.unfinished.value?.job, audio.duration);
  const secondsLeft = totalLength(gaps);
  const share = Number.isFinite(secondsLeft) ? 1 - secondsLeft / audio.duration : undefined;
  const isCaptured = audio.kind === 'captured';
  const speed = isCaptured ? clock.rate : job.speed.value;
  const time = useTime(clock, (now) => Math.floor(now) + 1);
  const isInGap = gaps.some(({ start, end }) => time >= start - MARGIN_SECONDS && time < end + MARGIN_SECONDS);
  const nextGap = gaps.find(({ start }) => start > time) ?? gaps[0];
  const details = [
    share !== undefined && percentLabel(share),
    share !== undefined && speed && t('generate.left', roughly(secondsLeft / speed)),
  ];
  const playGap = (): void => {
    if (!isInGap) commands.seek(Math.max(0, (nextGap?.start ?? 0) - MARGIN_SECONDS));
    commands.run('play');
  };
  return (
    <>
      <progress value={share} aria-label={t('generate.running')} />
      <p class="hint">{details.filter(Boolean).join(' · ') || t('generate.running')}</p>
      <p role="status">{job.retryAt.value && t('generate.retrying', momentLabel(job.retryAt.value))}</p>
      {isCaptured && <p class="hint">{t('generate.listening')}</p>}
      {isCaptured && nextGap && (paused || !isInGap) && (
        <div class="button-row">
          <button type="button" class="button" onClick={playGap}>
            {t('generate.playGap', clockTime(isInGap ? time : nextGap.start))}
          </button>
        </div>
      )}
    </>
  );
}
