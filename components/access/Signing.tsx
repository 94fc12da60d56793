import type { VNode } from 'preact';
import { attachSignAddress, attachSignFile, removeSign } from '@/lib/pages/panel/own-versions';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { isAllowedAt } from '@/lib/session/tracks/allowed-origins';
import { ActionButton } from '../common/ActionButton';
import { FileButton } from '../common/FileButton';
import { useOutcome } from '../common/use-outcome';
import { AddressForm, OwnVersion, UseHere } from './AddressForm';
import { AidSwitch } from './AidSwitch';

export function Signing({ panel }: { panel: Panel }): VNode {
  const { transcript, remote } = panel;
  const [attempt, outcome] = useOutcome();
  const own = transcript.shelf.kept.value?.videos[0];
  const attach = (step: () => unknown): Promise<boolean> =>
    attempt(async () => {
      await step();
      remote.prefer('signLanguage', true);
    });
  const takeAddress = (typed: string): Promise<boolean> =>
    attach(() => attachSignAddress(transcript, typed, remote.address()));
  return (
    <section>
      <h2>{t('action.signLanguage')}</h2>
      <AidSwitch panel={panel} name="signLanguage" />
      {remote.settings().signLanguage && panel.programme.parts.value.sign && (
        <div class="button-row">
          <ActionButton panel={panel} action="signCorner" />
          <ActionButton panel={panel} action="signSize" />
        </div>
      )}
      {own && !isAllowedAt(remote.address(), own.origins) && (
        <UseHere name={own.name} onUse={() => takeAddress(own.name)} />
      )}
      <details>
        <summary>{t('access.ownSign')}</summary>
        <FileButton
          label={t('access.signFile')}
          accept="video/*"
          onFile={(file) => attach(() => attachSignFile(transcript, file))}
        />
        <AddressForm label={t('access.signAddress')} action={t('access.useSign')} onAddress={takeAddress} />
        {own && <OwnVersion name={own.name} onRemove={() => removeSign(transcript)} />}
        {outcome}
      </details>
    </section>
  );
}
