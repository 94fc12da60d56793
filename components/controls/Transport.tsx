import { Pause, Play, RotateCcw, RotateCw, SkipBack, SkipForward } from 'lucide-preact';
import type { VNode } from 'preact';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import { spokenTime } from '@/lib/core/timeline/format-time';
import type { Feedback } from '@/lib/pages/panel/feedback';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { preferences } from '@/lib/storage/preferences/live';
import { IconButton } from '../common/IconButton';
import { guardedBy } from './control-props';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  feedback: Feedback;
  trackSet: LiveTrackSet;
}

export function Transport({ player, commands, feedback, trackSet }: Props): VNode {
  const { seekStep } = preferences.value;
  const stepInWords = spokenTime(seekStep, uiLanguage());
  const toggle = player.state.paused ? 'play' : 'pause';
  const isBuffering = player.state.buffering && !player.state.paused;
  const seekFault = whyUnavailable(player, 'seek');
  const stepFault = seekFault ?? (trackSet.parts.value.captions ? undefined : { code: 'needsTranscript', detail: '' });
  const propsFor = (action: PlayerAction, fault = seekFault): ReturnType<typeof guardedBy> =>
    guardedBy(feedback, fault, () => commands.act(action));
  const stepBadge = seekStep < 100 && <span class="step" aria-hidden="true" data-seconds={Math.round(seekStep)} />;

  // Like the seek bar, these buttons follow the media's time, which runs to the right in every language.
  return (
    <div class="control-group transport" dir="ltr">
      <IconButton label={t('controls.previousCue')} icon={SkipBack} {...propsFor('previousCue', stepFault)} />
      <IconButton label={t('controls.back', stepInWords)} icon={RotateCcw} class="jump" {...propsFor('back')}>
        {stepBadge}
      </IconButton>
      <IconButton
        label={t(`controls.${toggle}`)}
        icon={toggle === 'play' ? Play : Pause}
        class={isBuffering ? 'primary buffering' : 'primary'}
        {...guardedBy(feedback, whyUnavailable(player, toggle), () => commands.run(toggle))}
      />
      <IconButton label={t('controls.forward', stepInWords)} icon={RotateCw} class="jump" {...propsFor('forward')}>
        {stepBadge}
      </IconButton>
      <IconButton label={t('controls.nextCue')} icon={SkipForward} {...propsFor('nextCue', stepFault)} />
      {isBuffering && <span class="visually-hidden">{t('controls.buffering')}</span>}
    </div>
  );
}
