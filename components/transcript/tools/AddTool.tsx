import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import { Confirm } from '../../common/Confirm';
import { submitting } from '../../common/submitting';

export function AddTool({ panel: { attacher, transcript } }: { panel: Panel }): VNode {
  const attachment = transcript.shelf.kept.value?.attachments.find(
    ({ id }) => id === transcript.track.value?.attachmentId,
  );
  return (
    <>
      <form class="tool-row" onSubmit={submitting((address) => attacher.openAddress(address))}>
        <input
          type="text"
          name="typed"
          inputMode="url"
          required
          aria-label={t('add.address')}
          placeholder={t('add.address')}
        />
        <button type="submit" class="button">
          {t('add.openAddress')}
        </button>
      </form>
      <form class="tool-row" onSubmit={submitting((text) => attacher.openText(t('add.pastedName'), text))}>
        <textarea
          name="typed"
          rows={2}
          required
          dir="auto"
          aria-label={t('add.text')}
          placeholder={t('add.textHint')}
        />
        <button type="submit" class="button">
          {t('add.useText')}
        </button>
      </form>
      {attachment && (
        <Confirm
          key={attachment.id}
          label={t('add.remove', attachment.name)}
          confirmation={t('add.confirmRemoval')}
          onConfirm={() => void attacher.remove(attachment.id)}
        />
      )}
    </>
  );
}
