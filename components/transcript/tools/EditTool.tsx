import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Editor } from '@/lib/pages/panel/editor';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { CueForm } from './CueForm';
import { Doubts } from './Doubts';
import { UndoRedo } from './UndoRedo';

function RenameSpeaker({ editor, speakers }: { editor: Editor; speakers: string[] }): VNode {
  const [chosen, setChosen] = useState('');
  const [name, setName] = useState('');
  const from = speakers.includes(chosen) ? chosen : (speakers[0] ?? '');
  const rename = (event: Event): void => {
    event.preventDefault();
    editor.renameSpeaker(from, name);
    setName('');
  };
  return (
    <details>
      <summary>{t('edit.renameSpeaker')}</summary>
      <form class="tool-row" onSubmit={rename}>
        <select
          aria-label={t('edit.oldName')}
          value={from}
          onChange={({ currentTarget }) => setChosen(currentTarget.value)}
        >
          {speakers.map((speaker) => (
            <option key={speaker} value={speaker}>
              {speaker}
            </option>
          ))}
        </select>
        <input
          type="text"
          required
          dir="auto"
          aria-label={t('edit.newName')}
          placeholder={t('edit.newName')}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
        <button type="submit" class="button">
          {t('edit.renameEverywhere')}
        </button>
      </form>
    </details>
  );
}

interface Props {
  transcript: TranscriptSession;
  editor: Editor;
  commands: PlayerCommands;
}

export function EditTool({ transcript, editor, commands }: Props): VNode {
  const { cues = [], untimed = false } = transcript.content.value ?? {};
  const picked = editor.picked.value;
  const cue = cues[picked ?? -1];
  const speakers = useMemo(() => [...new Set(cues.flatMap(({ speaker }) => speaker ?? []))], [cues]);
  const isCorrected = transcript.main.edits.value.length > 0;
  return (
    <>
      <div class="tool-row">
        <span class="hint grows">{t('edit.hint')}</span>
        <UndoRedo editor={editor} transcript={transcript} />
      </div>
      {cue && (
        <CueForm
          key={editor.pickCount.value}
          editor={editor}
          commands={commands}
          cue={cue}
          language={transcript.language.value}
          untimed={untimed}
        />
      )}
      <Doubts editor={editor} cues={cues} />
      {speakers.length > 0 && <RenameSpeaker editor={editor} speakers={speakers} />}
      <div class="tool-row">
        <button
          type="button"
          class="button"
          aria-disabled={!isCorrected}
          onClick={isCorrected ? () => editor.restore() : undefined}
        >
          {t('edit.restore')}
        </button>
      </div>
    </>
  );
}
