import { Volume2, VolumeX } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';
import { percentLabel, t } from '@/lib/platform/i18n/messages';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import { IconButton } from '../common/IconButton';
import { useRequested } from '../common/use-requested';
import { availabilityProps, type ControlProps, guardedBy } from './control-props';

export function Volume({ player, commands, feedback }: ControlProps & { feedback: Feedback }): VNode {
  const { muted } = player.state;
  const [volume, request] = useRequested(player.state.volume);
  const change = (level: number): void => {
    request(level);
    commands.run('setVolume', level);
    if (muted && level > 0 && !whyUnavailable(player, 'setMuted')) commands.run('setMuted', false);
  };
  return (
    <>
      <IconButton
        label={t(muted ? 'controls.unmute' : 'controls.mute')}
        icon={muted ? VolumeX : Volume2}
        {...guardedBy(feedback, whyUnavailable(player, 'setMuted'), () => commands.run('setMuted', !muted))}
      />
      <input
        type="range"
        class="volume"
        aria-label={t('controls.volume')}
        aria-valuetext={percentLabel(volume)}
        min={0}
        max={1}
        step={0.05}
        value={volume}
        onInput={({ currentTarget }) => change(currentTarget.valueAsNumber)}
        {...availabilityProps(player, 'setVolume')}
      />
    </>
  );
}
