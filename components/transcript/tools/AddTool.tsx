import type { VNode } from 'preact';
import type { Attacher } from '@/lib/pages/panel/attacher';
import type { Generation } from '@/lib/pages/panel/generation';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { Confirm } from '../../common/Confirm';
import { GenerateButton } from '../../common/GenerateButton';
import { submitHandler } from '../../common/submit-handler';

interface Props {
  player: PlayerView;
  transcript: TranscriptSession;
  attacher: Attacher;
  generation: Generation;
}

export function AddTool({ player, transcript, attacher, generation }: Props): VNode {
  const track = transcript.track.value;
  const attachment = transcript.mediaStore.saved.value?.attachments.find(({ id }) => id === track?.attachmentId);
  const removable = attachment ?? (track?.isStored ? { id: track.id, name: track.label } : undefined);
  return (
    <>
      <form class="tool-row" onSubmit={submitHandler((url) => attacher.openUrl(url))}>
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
      <form class="tool-row" onSubmit={submitHandler((text) => attacher.openText(t('add.pastedName'), text))}>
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
        <GenerateButton player={player} generation={generation} />
      </div>
      {removable && (
        <Confirm
          key={removable.id}
          label={t('add.remove', removable.name)}
          confirmation={t('add.confirmRemoval')}
          onConfirm={() => void attacher.remove(removable.id)}
        />
      )}
    </>
  );
}
