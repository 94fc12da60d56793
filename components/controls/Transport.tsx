import { Pause, Play, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-preact';
import type { VNode } from 'preact';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import { preferences } from '@/lib/storage/preferences/live';
import { IconButton } from '../common/IconButton';
import { type ControlProps, guardedBy } from './control-props';

export function Transport({ panel, player }: ControlProps): VNode {
  const { seekStep } = preferences.value;
  const stepInWords = spokenTime(seekStep, uiLanguage());
  const toggle = player.state.paused ? 'play' : 'pause';
  const isBuffering = player.state.buffering && !player.state.paused;
  const cannotSeek = whyUnavailable(player, 'seek');
  const cannotStep =
    cannotSeek ?? (panel.trackSet.parts.value.captions ? undefined : { code: 'needsTranscript', detail: '' });
  const acting = (action: PlayerAction, fault = cannotSeek): ReturnType<typeof guardedBy> =>
    guardedBy(panel, fault, () => panel.requests.act(action));
  const step = seekStep < 100 && <span class="step" aria-hidden="true" data-seconds={Math.round(seekStep)} />;

  // Like the seek bar, these follow the media's time, which runs to the right in every language.
  return (
    <div class="control-group transport" dir="ltr">
      <IconButton label={t('controls.previousCue')} icon={SkipBack} {...acting('previousCue', cannotStep)} />
      <IconButton label={t('controls.back', stepInWords)} icon={RotateCcw} class="jump" {...acting('back')}>
        {step}
      </IconButton>
      <IconButton
        label={t(`controls.${toggle}`)}
        icon={toggle === 'play' ? Play : Pause}
        class={isBuffering ? 'primary buffering' : 'primary'}
        {...guardedBy(panel, whyUnavailable(player, toggle), () => panel.requests.run(toggle))}
      />
      <IconButton label={t('controls.forward', stepInWords)} icon={RotateCw} class="jump" {...acting('forward')}>
        {step}
      </IconButton>
      <IconButton label={t('controls.nextCue')} icon={SkipForward} {...acting('nextCue', cannotStep)} />
      {isBuffering && <span class="visually-hidden">{t('controls.buffering')}</span>}
    </div>
  );
}
