import type { VNode } from 'preact';
import { USUAL_SPEEDS } from '@/lib/core/timeline/speeds';
import { dependOn } from '@/lib/core/util/effects';
import type { Feedback } from '@/lib/pages/panel/feedback';
import { speedLabel, t } from '@/lib/platform/i18n/messages';
import { availabilityProps, type ControlProps } from './control-props';

export function Speed({ player, commands, feedback }: ControlProps & { feedback: Feedback }): VNode {
  const { rates, clock } = player.state;
  const speeds = [...new Set([...(rates ?? USUAL_SPEEDS), clock.rate])].sort((a, b) => a - b);
  // After a refusal, rendering again puts the select back to the player's speed.
  dependOn(feedback.refusal);
  return (
    <select
      class="speed"
      aria-label={t('controls.speed')}
      value={String(clock.rate)}
      onChange={({ currentTarget }) => commands.run('setRate', Number(currentTarget.value))}
      {...availabilityProps(player, 'setRate')}
    >
      {speeds.map((speed) => (
        <option key={speed} value={String(speed)}>
          {speedLabel(speed)}
        </option>
      ))}
    </select>
  );
}
