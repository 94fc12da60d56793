import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Outline } from '@/lib/core/editing/history';
import { applyOutline } from '@/lib/core/editing/outline';
import { partsOf } from '@/lib/core/export/article';
import type { Cue } from '@/lib/core/transcript/model';
import type { Editor } from '@/lib/pages/panel/editor';
import type { Tidying } from '@/lib/pages/panel/tidying';
import { explain, t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { loadServers } from '@/lib/storage/servers';
import { openServerSettings, ServerDestination } from '../../common/ServerDestination';
import { useShowMore } from '../../common/use-show-more';
import { UndoRedo } from './UndoRedo';

const PAGE_SIZE = 100;

function Preview({ cues, outline }: { cues: readonly Cue[]; outline: Outline }): VNode {
  const parts = useMemo(() => {
    const tidied = applyOutline(cues, outline);
    const inserts = tidied.chapters.map(({ start, text }) => ({ kind: 'chapter' as const, at: start, text }));
    return partsOf({ cues: tidied.cues, inserts, untimed: false });
  }, [cues, outline]);
  const [shown, more] = useShowMore(parts, PAGE_SIZE);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll the preview
    <section class="outline-preview" aria-label={t('tidy.preview')} tabIndex={0}>
      {shown.map((part) =>
        part.kind === 'chapter' ? (
          <h3 key={part} dir="auto">
            {part.text}
          </h3>
        ) : (
          <p key={part} dir="auto">
            {part.text}
          </p>
        ),
      )}
      {more}
    </section>
  );
}

interface Props {
  transcript: TranscriptSession;
  editor: Editor;
  tidying: Tidying;
}

export function TidyTool({ transcript, editor, tidying }: Props): VNode {
  const step = tidying.step.value;
  const server = tidying.server.value;
  const { cues = [], untimed } = transcript.main.edited.value ?? {};
  useEffect(() => void loadServers(), []);
  if (untimed) return <p class="hint">{t('tidy.needsTimes')}</p>;
  const characters = cues.reduce((sum, { text }) => sum + text.length, 0).toLocaleString(uiLanguage());
  const button = (label: string, act: () => void, kind = ''): VNode => (
    <button type="button" class={`button ${kind}`} onClick={act}>
      {label}
    </button>
  );
  const isIdle = step === undefined || step.name === 'failed';
  // Every case renders the same element in the same place, so that the button keeps the focus.
  const mainButton = (): VNode => {
    if (!isIdle) return button(t(step.name === 'asking' ? 'clips.cancel' : 'tidy.discard'), () => tidying.discard());
    if (!server) return button(t('tidy.setUp'), openServerSettings);
    return button(t('tidy.send'), () => void tidying.send(), 'primary');
  };
  return (
    <>
      {isIdle && <p class="hint">{t('tidy.hint')}</p>}
      {isIdle && server && <ServerDestination server={server} what={t('tidy.length', characters)} />}
      <p role="status">
        {step?.name === 'preview' && t('tidy.found', step.outline.paragraphs.length, step.outline.chapters.length)}
      </p>
      {step?.name === 'asking' && <progress value={step.share || undefined} aria-label={t('tidy.asking')} />}
      {step?.name === 'preview' && <Preview cues={cues} outline={step.outline} />}
      <p role="alert" class="refusal">
        {step?.name === 'failed' && explain(step.fault)}
      </p>
      <div class="tool-row">
        {mainButton()}
        {step?.name === 'preview' && button(t('tidy.apply'), () => tidying.apply(), 'primary')}
        {isIdle && <UndoRedo editor={editor} transcript={transcript} />}
      </div>
    </>
  );
}
