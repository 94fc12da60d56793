import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { t, uiLanguage } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import { spokenTime } from '@/lib/timeline/format-time';
import { IconButton } from '../common/IconButton';

export function MissedOffer({ panel }: { panel: Panel }): VNode | null {
  const missed = panel.focus.missed.value;
  if (missed.length === 0) return null;
  const seconds = Math.max(1, Math.round(missed.reduce((sum, { start, end }) => sum + end - start, 0)));
  return (
    <div class="notice missed-offer">
      <button
        type="button"
        class="button"
        aria-describedby="missed-length"
        onClick={() => panel.requests.replayMissed()}
      >
        {t('focus.replay')}
      </button>
      <span class="hint" id="missed-length">
        {spokenTime(seconds, uiLanguage())}
      </span>
      <IconButton label={t('focus.dismissMissed')} icon={X} onClick={() => panel.focus.catchUp()} />
    </div>
  );
}
