/** What the aids say on the page without being asked. */
import type { Skip } from '@/lib/clips/run';
import { explain, t, uiLanguage } from '@/lib/i18n';
import { keyFor } from '@/lib/keys/actions';
import { chordName } from '@/lib/keys/key-names';
import type { Notices } from '@/lib/overlay/notices';
import type { Preferences } from '@/lib/storage/declarations';
import { spokenTime } from '@/lib/timeline/format-time';
import { lackOf } from './actions/switches';
import type { Stage } from './stage';

/** Tells of what an aid has failed to do, since the panel may be closed. */
export function tellUser(stage: Stage, notices: Notices): void {
  const { settings, programme, fault, isInUse } = stage;
  const tell = (phrase: string | undefined | false): void => void (phrase && notices.tell(Promise.resolve(phrase)));
  const needsCaptions = (): boolean => isInUse.value && (settings.value.captions || settings.value.readAloud);
  // Some players list their captions only once they play, which is no failure.
  const hasFailed = (): boolean => (programme.value.fault?.code ?? 'captionsAfterStart') !== 'captionsAfterStart';
  stage.watch(() => fault.value && explain(fault.value), tell);
  stage.watch(() => needsCaptions() && hasFailed() && lackOf('captions', programme.value), tell);
  stage.watch(
    () =>
      settings.value.descriptions &&
      settings.value.describeBy === 'screenReader' &&
      programme.value.descriptions !== null,
    (isNeeded) => isNeeded && notices.prepare(),
  );
}

/** The offer's buttons come last on the page, so a screen reader is told of its key. */
export function announceResume(time: number, settings: Preferences, notices: Notices): void {
  const key = settings.shortcuts && keyFor('resume', settings);
  if (key)
    notices.mention(
      t('said.value', t('resume.offer', spokenTime(time, uiLanguage())), chordName(settings.shortcutModifiers, key)),
    );
}

export function tellSkipped(skipped: readonly Skip[], notices: Notices): void {
  notices.tell(Promise.resolve(skipped.map(({ name, fault }) => t('run.skipped', name, explain(fault))).join(' ')));
}
