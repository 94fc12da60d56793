import type { ReadonlySignal } from '@preact/signals-core';
import { Quote, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { quotationCopy } from '@/lib/pages/clips/sharing';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { MediaStore } from '@/lib/session/tracks/media-store';
import { useCopy } from '../common/use-copy';

interface Props {
  commands: PlayerCommands;
  composer: Composer;
  mediaStore: MediaStore;
  source: ReadonlySignal<MediaOrigin | undefined>;
}

/** What can be done with the text that is selected in the transcript. */
export function SelectionActions({ commands, composer, mediaStore, source }: Props): VNode | null {
  const [copy, copyOutcome] = useCopy();
  const clip = composer.selection.value;
  const origin = source.value;
  const mediaKey = mediaStore.mediaKey.value;
  if (!clip || !origin) return null;
  return (
    <div class="selection-actions">
      <div class="button-row">
        <button type="button" class="button primary" onClick={() => commands.addClip()}>
          <Scissors aria-hidden="true" />
          {t('clips.add')}
        </button>
        <button
          type="button"
          class="button"
          onClick={() => copy(() => quotationCopy({ mediaKey, source: origin, clip }))}
        >
          <Quote aria-hidden="true" />
          {t('clips.copyQuotation')}
        </button>
      </div>
      {copyOutcome}
    </div>
  );
}
