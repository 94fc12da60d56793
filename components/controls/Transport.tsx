import { Pause, Play, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-preact';
import type { VNode } from 'preact';
import { t, uiLanguage } from '@/lib/i18n';
import { preferences } from '@/lib/storage/live-preferences';
import { hindrance } from '@/lib/tab/hindrance';
import { SEEK_SLACK } from '@/lib/timeline/clock';
import { spokenTime } from '@/lib/timeline/format-time';
import { IconButton } from '../common/IconButton';
import { type ControlProps, guardedBy } from './control-props';

export function Transport({ panel, player }: ControlProps): VNode {
  const { seekStep } = preferences.value;
  const stepInWords = spokenTime(seekStep, uiLanguage());
  const toggle = player.state.paused ? 'play' : 'pause';
  const isBuffering = player.state.buffering && !player.state.paused;
  const cannotSeek = hindrance(player, 'seek');
  const cannotStep =
    cannotSeek ??
    (panel.transcript.reading.value && !panel.transcript.reading.value.untimed
      ? undefined
      : { code: 'needsTranscript', detail: '' });

  const stepToCue = (direction: 'previousStart' | 'nextStart'): void => {
    const start = panel.transcript.index.value[direction](panel.now() + SEEK_SLACK);
    if (start !== undefined) panel.seek(start);
  };
  const step = seekStep < 100 && <span class="step" aria-hidden="true" data-seconds={Math.round(seekStep)} />;

  return (
    <div class="control-group transport">
      <IconButton
        label={t('controls.previousCue')}
        icon={SkipBack}
        {...guardedBy(panel, cannotStep, () => stepToCue('previousStart'))}
      />
      <IconButton
        label={t('controls.back', stepInWords)}
        icon={RotateCcw}
        class="jump"
        {...guardedBy(panel, cannotSeek, () => panel.seek(panel.now() - seekStep))}
      >
        {step}
      </IconButton>
      <IconButton
        label={t(`controls.${toggle}`)}
        icon={toggle === 'play' ? Play : Pause}
        class={isBuffering ? 'primary buffering' : 'primary'}
        {...guardedBy(panel, hindrance(player, toggle), () => panel.run(toggle))}
      />
      <IconButton
        label={t('controls.forward', stepInWords)}
        icon={RotateCw}
        class="jump"
        {...guardedBy(panel, cannotSeek, () => panel.seek(panel.now() + seekStep))}
      >
        {step}
      </IconButton>
      <IconButton
        label={t('controls.nextCue')}
        icon={SkipForward}
        {...guardedBy(panel, cannotStep, () => stepToCue('nextStart'))}
      />
      {isBuffering && <span class="visually-hidden">{t('controls.buffering')}</span>}
    </div>
  );
}
