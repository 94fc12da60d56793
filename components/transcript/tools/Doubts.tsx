import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasDoubtfulWords } from '@/lib/core/editing/cue-edits';
import type { Cue } from '@/lib/core/transcript/model';
import type { Editor } from '@/lib/pages/panel/editor';
import { t } from '@/lib/platform/i18n/messages';

/** Steps through the cues that have words of which the speech recogniser was not sure. */
export function Doubts({ editor, cues }: { editor: Editor; cues: readonly Cue[] }): VNode | null {
  const doubtful = useMemo(() => cues.flatMap((cue, index) => (hasDoubtfulWords(cue) ? index : [])), [cues]);
  const picked = editor.picked.value ?? -1;
  const next = doubtful.find((index) => index > picked) ?? doubtful[0];
  if (next === undefined) return null;
  const isPickedDoubtful = doubtful.includes(picked);
  return (
    <div class="tool-row">
      <button type="button" class="button" onClick={() => editor.pick(next)}>
        {t('edit.nextDoubt', doubtful.length)}
      </button>
      <button
        type="button"
        class="button"
        aria-disabled={!isPickedDoubtful}
        onClick={isPickedDoubtful ? () => editor.confirmWords() : undefined}
      >
        {t('edit.confirm')}
      </button>
    </div>
  );
}
