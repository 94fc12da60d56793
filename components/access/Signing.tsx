import type { VNode } from 'preact';
import { attachSignFile, attachSignUrl, removeSign } from '@/lib/pages/panel/own-versions';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { isAllowedAt } from '@/lib/session/tracks/allowed-origins';
import { ActionButton } from '../common/ActionButton';
import { FileButton } from '../common/FileButton';
import { useOutcome } from '../common/use-outcome';
import { FeatureToggle } from './FeatureToggle';
import { OwnVersion, UrlForm, UseHere } from './UrlForm';

export function Signing({ panel }: { panel: Panel }): VNode {
  const { transcript, actionTarget } = panel;
  const [attempt, outcome] = useOutcome();
  const own = transcript.mediaStore.saved.value?.videos[0];
  const attach = (step: () => unknown): Promise<boolean> =>
    attempt(async () => {
      await step();
      actionTarget.prefer('signLanguage', true);
    });
  const takeUrl = (typed: string): Promise<boolean> =>
    attach(() => attachSignUrl(transcript, typed, actionTarget.url()));
  return (
    <section>
      <h2>{t('action.signLanguage')}</h2>
      <FeatureToggle panel={panel} name="signLanguage" />
      {actionTarget.settings().signLanguage && panel.trackSet.parts.value.sign && (
        <div class="button-row">
          <ActionButton panel={panel} action="signCorner" />
          <ActionButton panel={panel} action="signSize" />
        </div>
      )}
      {own && !isAllowedAt(actionTarget.url(), own.origins) && (
        <UseHere name={own.name} onUse={() => takeUrl(own.name)} />
      )}
      <details>
        <summary>{t('access.ownSign')}</summary>
        <FileButton
          label={t('access.signFile')}
          accept="video/*"
          onFile={(file) => attach(() => attachSignFile(transcript, file))}
        />
        <UrlForm label={t('access.signAddress')} action={t('access.useSign')} onUrl={takeUrl} />
        {own && <OwnVersion name={own.name} onRemove={() => removeSign(transcript)} />}
        {outcome}
      </details>
    </section>
  );
}
