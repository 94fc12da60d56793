import { Quote, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { quotationCopy } from '@/lib/pages/clips/sharing';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { useCopy } from '../common/use-copy';

/** What can be done with the text that is selected in the transcript. */
export function SelectionActions({ panel }: { panel: Panel }): VNode | null {
  const [copy, copyOutcome] = useCopy();
  const [clip, source] = [panel.clips.composer.selection.value, panel.clips.source.value];
  const mediaKey = panel.transcript.mediaStore.mediaKey.value;
  if (!clip || !source) return null;
  return (
    <div class="selection-actions">
      <div class="button-row">
        <button type="button" class="button primary" onClick={() => panel.requests.addClip()}>
          <Scissors aria-hidden="true" />
          {t('clips.add')}
        </button>
        <button type="button" class="button" onClick={() => copy(() => quotationCopy({ mediaKey, source, clip }))}>
          <Quote aria-hidden="true" />
          {t('clips.copyQuotation')}
        </button>
      </div>
      {copyOutcome}
    </div>
  );
}
