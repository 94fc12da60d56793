/** Notices that the features show or speak on the page without being asked. */

import type { Notices } from '@/lib/content/overlay/notices';
import { keyFor } from '@/lib/core/shortcuts/actions';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { whyFeatureUnavailable } from '@/lib/platform/actions/switches';
import { explain, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { chordName } from '@/lib/platform/shortcuts/key-names';
import type { SkippedStop } from '@/lib/protocol/clip-run';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import type { MediaContext } from './media-context';

/** Reports a feature's failure on the page, since the panel may be closed. */
export function announceFailures(context: MediaContext, notices: Notices): void {
  const { settings, trackSet, fault, isInUse } = context;
  const notify = (phrase: string | undefined | false): void => {
    if (phrase) notices.tell(Promise.resolve(phrase));
  };
  const needsCaptions = (): boolean => isInUse.value && (settings.value.captions || settings.value.readAloud);
  const hasFailed = (): boolean => {
    const code = trackSet.value.fault?.code;
    // Some players list their captions only once they play, which is not a failure.
    return code !== undefined && code !== 'captionsAfterStart';
  };
  context.watch(() => fault.value && explain(fault.value), notify);
  context.watch(() => needsCaptions() && hasFailed() && whyFeatureUnavailable('captions', trackSet.value), notify);
  context.watch(
    () =>
      settings.value.descriptions &&
      settings.value.describeBy === 'screenReader' &&
      trackSet.value.descriptions !== null,
    (needsLiveRegion) => {
      if (needsLiveRegion) notices.prepare();
    },
  );
}

/** The resume offer's buttons come last on the page, so its shortcut is announced to screen readers. */
export function announceResume(time: number, settings: Preferences, notices: Notices): void {
  const key = settings.shortcuts && keyFor('resume', settings);
  if (key)
    notices.mention(
      t('said.value', t('resume.offer', spokenTime(time, uiLanguage())), chordName(settings.shortcutModifiers, key)),
    );
}

export function announceSkipped(skipped: readonly SkippedStop[], notices: Notices): void {
  notices.tell(Promise.resolve(skipped.map(({ name, fault }) => t('run.skipped', name, explain(fault))).join(' ')));
}
