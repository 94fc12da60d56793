import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { Confirm } from '../../common/Confirm';
import { submitting } from '../../common/submitting';
import { GenerateButton } from '../../generate/GenerateButton';

export function AddTool({ panel }: { panel: Panel }): VNode {
  const { attacher, transcript } = panel;
  const track = transcript.track.value;
  const attachment = transcript.mediaStore.saved.value?.attachments.find(({ id }) => id === track?.attachmentId);
  const own = attachment ?? (track?.isStored ? { id: track.id, name: track.label } : undefined);
  return (
    <>
      <form class="tool-row" onSubmit={submitting((url) => attacher.openUrl(url))}>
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
      <div class="tool-row">
        <GenerateButton panel={panel} />
      </div>
      {own && (
        <Confirm
          key={own.id}
          label={t('add.remove', own.name)}
          confirmation={t('add.confirmRemoval')}
          onConfirm={() => void attacher.remove(own.id)}
        />
      )}
    </>
  );
}
