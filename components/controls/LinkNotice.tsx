import type { VNode } from 'preact';
import { timesOf } from '@/lib/core/clips/clip';
import { clockTime } from '@/lib/core/timeline/format-time';
import { t } from '@/lib/platform/i18n/messages';
import type { ControlProps } from './control-props';

/** Says that a link's time range will stop or confine the player, and offers to release the player. */
export function LinkNotice({ player, commands }: ControlProps): VNode | null {
  const { isLink, start = 0, end, mode } = player.features?.excerpt ?? {};
  const limitsPlayback = end !== undefined || (mode === 'always' && start >= 1);
  if (!isLink || !limitsPlayback) return null;
  const times = end === undefined ? `${clockTime(start)}–` : timesOf({ start, end });
  return (
    <div class="notice wrapping">
      <p>{t(mode === 'always' ? 'run.linkHolds' : 'run.linkPlays', `\u2066${times}\u2069`)}</p>
      <button type="button" class="button" onClick={() => commands.leaveExcerpt()}>
        {t('run.release')}
      </button>
    </div>
  );
}
