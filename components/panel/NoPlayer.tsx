import {
  AudioLines,
  Ban,
  FileLock,
  Hourglass,
  KeyRound,
  type LucideIcon,
  MonitorPlay,
  PowerOff,
  SquareX,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FrameClues } from '@/lib/core/leads/lead';
import { covers } from '@/lib/core/urls/sites';
import { faultOf } from '@/lib/core/util/failure';
import { explain, t } from '@/lib/platform/i18n/messages';
import { type Access, requestAccess } from '@/lib/session/tab/access';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { preferences } from '@/lib/storage/preferences/live';
import { writePreferences } from '@/lib/storage/preferences/store';
import { EmptyState } from '../common/EmptyState';

const ICONS: Record<Access, LucideIcon> = {
  checking: Hourglass,
  open: MonitorPlay,
  forbidden: Ban,
  withheld: KeyRound,
  noFileAccess: FileLock,
  switchedOff: PowerOff,
  tabClosed: SquareX,
};

function switchOn(url: string): Promise<void> {
  return writePreferences({ sitesOff: preferences.value.sitesOff.filter((site) => !covers(site, url)) });
}

/** What kind of sound a tab with no player makes, if any. */
function soundOf(tab: TabSession): FrameClues['sound'] {
  const sounds = tab.frames.value.map(({ clues }) => clues.sound);
  const known = (['webAudio', 'hiddenElement', 'unknown'] as const).find((sound) => sounds.includes(sound));
  return known ?? (tab.hasUnexplainedSound.value ? 'unknown' : undefined);
}

/** Says why there is no player to show, and offers the next step. */
export function NoPlayer({ tab }: { tab: TabSession | undefined }): VNode {
  const [failure, setFailure] = useState('');
  const access = tab?.access.value ?? 'checking';
  const mayMissEmbeds = access === 'open' && !tab?.hasAccessEverywhere.value;
  const attempt = (step: Promise<unknown>): void => void step.catch((error) => setFailure(explain(faultOf(error))));
  const sound = tab && access === 'open' ? soundOf(tab) : undefined;
  if (sound) return <EmptyState icon={AudioLines} title={t(`soundTitle.${sound}`)} text={t(`soundText.${sound}`)} />;
  return (
    <EmptyState
      icon={ICONS[access]}
      title={t(`accessTitle.${access}`)}
      text={failure || t(mayMissEmbeds ? 'accessText.partly' : `accessText.${access}`)}
    >
      {(access === 'withheld' || mayMissEmbeds) && (
        <button type="button" class="button primary" onClick={() => attempt(requestAccess())}>
          {t('panel.grantAccess')}
        </button>
      )}
      {tab && access === 'switchedOff' && (
        <button type="button" class="button primary" onClick={() => attempt(switchOn(tab.url.value))}>
          {t('panel.switchOn')}
        </button>
      )}
    </EmptyState>
  );
}
