import { Merge, Play, Scissors, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { justAfter } from '@/lib/core/timeline/clock';
import { exactTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Cue } from '@/lib/core/transcript/model';
import { tidy } from '@/lib/core/transcript/plain-text';
import { Failure } from '@/lib/core/util/failure';
import type { Editor } from '@/lib/pages/panel/editor';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../../common/IconButton';
import { useOutcome } from '../../common/use-outcome';

type Field = 'text' | 'speaker' | 'start' | 'end';
type Drafts = Partial<Record<Field, string>>;
type FieldEvent = { currentTarget: { value: string } };

function parseTime(typed: string | undefined): number | undefined {
  const time = parseTypedTime(typed ?? '');
  if (typed !== undefined && time === undefined) throw new Failure('notATime', typed);
  return time;
}

interface Props {
  editor: Editor;
  commands: PlayerCommands;
  cue: Cue;
  language: string;
  untimed: boolean;
}

/** Edits one cue. Text is saved with each keystroke, and a time when its field is left. */
export function CueForm({ editor, commands, cue, language, untimed }: Props): VNode {
  const [attempt, refusal] = useOutcome({ failuresOnly: true });
  // A field shows what is being typed or was refused, which may differ from what is saved.
  const [drafts, setDrafts] = useState<Drafts>({});
  const textArea = useRef<HTMLTextAreaElement>(null);
  /** Keystrokes that share this id are undone together. */
  const typingId = useRef(crypto.randomUUID());
  const saved = { text: cue.text, speaker: cue.speaker ?? '', start: exactTime(cue.start), end: exactTime(cue.end) };

  const endDrafts = (...names: Field[]): void => {
    typingId.current = crypto.randomUUID();
    setDrafts((previous) => ({ ...previous, ...Object.fromEntries(names.map((name) => [name, undefined])) }));
  };
  // Both times are saved together, since a start past the old end is refused until the new end is typed.
  const saveTimes = ({ start, end }: Drafts): void => {
    void attempt(() => {
      editor.setTimes({ start: parseTime(start), end: parseTime(end) });
      endDrafts('start', 'end');
    });
  };
  const propsOf = (name: Field): object => {
    const isTime = name === 'start' || name === 'end';
    return {
      value: drafts[name] ?? saved[name],
      'aria-label': t(`edit.${name}`),
      onInput({ currentTarget: { value } }: FieldEvent) {
        setDrafts((previous) => ({ ...previous, [name]: value }));
        if (name === 'text') void attempt(() => editor.setText(value, typingId.current));
        if (name === 'speaker') editor.setSpeaker(value, typingId.current);
      },
      onChange({ currentTarget: { value } }: FieldEvent) {
        if (isTime) saveTimes({ ...drafts, [name]: value });
        else endDrafts(name);
      },
      onBlur() {
        if (!isTime) endDrafts(name);
      },
    };
  };
  const split = (): void => {
    const { value = '', selectionStart = 0 } = textArea.current ?? {};
    editor.split(tidy(value.slice(0, selectionStart)).length);
  };
  const playCue = (): void => {
    commands.seek(justAfter(cue.start));
    commands.run('play');
  };

  return (
    <>
      <textarea ref={textArea} rows={2} dir="auto" lang={language} {...propsOf('text')} />
      <div class="tool-row">
        {!untimed && <input type="text" class="time-field" dir="ltr" title={t('edit.start')} {...propsOf('start')} />}
        {!untimed && <input type="text" class="time-field" dir="ltr" title={t('edit.end')} {...propsOf('end')} />}
        <input type="text" dir="auto" placeholder={t('edit.speaker')} {...propsOf('speaker')} />
        <span class="tool-row">
          {!untimed && <IconButton label={t('edit.listen')} icon={Play} onClick={playCue} />}
          <IconButton label={t('edit.split')} icon={Scissors} onClick={() => void attempt(split)} />
          <IconButton label={t('edit.merge')} icon={Merge} onClick={() => void attempt(() => editor.mergeWithNext())} />
          <IconButton label={t('edit.remove')} icon={Trash2} onClick={() => void attempt(() => editor.remove())} />
        </span>
      </div>
      {refusal}
    </>
  );
}
