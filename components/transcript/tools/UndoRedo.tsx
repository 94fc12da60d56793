import { Redo2, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Editor } from '@/lib/pages/panel/editor';
import { t } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { IconButton } from '../../common/IconButton';

export function UndoRedo({ editor, transcript }: { editor: Editor; transcript: TranscriptSession }): VNode {
  const { edits, done } = transcript.main.history.value;
  return (
    <>
      <IconButton
        label={t('edit.undo')}
        icon={Undo2}
        reason={done === 0 ? t('edit.nothingToUndo') : undefined}
        onClick={() => editor.step(-1)}
      />
      <IconButton
        label={t('edit.redo')}
        icon={Redo2}
        reason={done === edits.length ? t('edit.nothingToRedo') : undefined}
        onClick={() => editor.step(1)}
      />
    </>
  );
}
