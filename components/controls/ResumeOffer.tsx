import { X } from 'lucide-preact';
import type { VNode } from 'preact';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';
import type { ControlProps } from './control-props';

export function ResumeOffer({ player, commands }: ControlProps): VNode | null {
  const time = player.features?.resumeAt;
  if (time === undefined) return null;
  return (
    <div class="notice">
      <button
        type="button"
        class="button"
        aria-description={spokenTime(time, uiLanguage())}
        onClick={() => commands.act('resume')}
      >
        {t('resume.offer', clockTime(time))}
      </button>
      <IconButton label={t('resume.decline')} icon={X} onClick={() => commands.declineResume()} />
    </div>
  );
}
