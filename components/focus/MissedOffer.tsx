import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { totalLength } from '@/lib/core/timeline/spans';
import type { FocusSession } from '@/lib/pages/panel/focus-session';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';

export function MissedOffer({ commands, focus }: { commands: PlayerCommands; focus: FocusSession }): VNode | null {
  const missed = focus.missed.value;
  if (missed.length === 0) return null;
  const seconds = Math.max(1, Math.round(totalLength(missed)));
  return (
    <div class="notice missed-offer">
      <button type="button" class="button" aria-describedby="missed-length" onClick={() => commands.replayMissed()}>
        {t('focus.replay')}
      </button>
      <span class="hint" id="missed-length">
        {spokenTime(seconds, uiLanguage())}
      </span>
      <IconButton label={t('focus.dismissMissed')} icon={X} onClick={() => focus.catchUp()} />
    </div>
  );
}
