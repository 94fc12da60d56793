import type { VNode } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { FieldFailure } from '@/lib/core/clips/clip';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import { type Draft, quoteIn } from '@/lib/pages/panel/clips/draft';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { RegionFields } from './RegionFields';

type TextField = 'start' | 'end' | 'title' | 'note';
type FieldEvent = { currentTarget: { value: string } };

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  composer: Composer;
  draft: Draft;
}

export function ClipForm({ player, commands, composer, draft }: Props): VNode {
  const [failure, setFailure] = useState<FieldFailure>();
  const form = useRef<HTMLFormElement>(null);
  const id = useId();
  const focus = (name: string): void => form.current?.querySelector<HTMLElement>(`[name="${name}"]`)?.focus();

  // Marking a start or an end opens the form too, but must leave the focus on the control that sets the next mark.
  useEffect(() => {
    if (composer.wantsFocus.value) focus(draft.base || draft.end ? 'title' : 'start');
    composer.wantsFocus.value = false;
  }, [composer.wantsFocus.value]);

  const save = (event: Event): void => {
    event.preventDefault();
    try {
      const saving = composer.save();
      commands.attempt(() => saving);
    } catch (error) {
      if (!(error instanceof FieldFailure)) throw error;
      setFailure(error);
      focus(error.field);
    }
  };
  const errorPropsOf = (name: string): object =>
    failure?.field === name ? { 'aria-invalid': true, 'aria-describedby': id } : {};
  const errorFor = (...fields: string[]): VNode => {
    const hasFailed = failure && fields.includes(failure.field);
    return (
      <p class="field-error" id={hasFailed ? id : undefined} role="alert">
        {hasFailed && explain(failure)}
      </p>
    );
  };
  const propsOf = (name: TextField): object => ({
    name,
    value: draft[name],
    autocomplete: 'off',
    onInput: ({ currentTarget }: FieldEvent) => composer.change({ [name]: currentTarget.value }),
    ...errorPropsOf(name),
  });

  return (
    <form ref={form} class="clip-form" aria-label={t(draft.base ? 'clips.editing' : 'clips.new')} onSubmit={save}>
      <div class="clip-fields">
        <label>
          {t('clips.start')}
          <input type="text" dir="ltr" {...propsOf('start')} />
        </label>
        <label>
          {t('clips.end')}
          <input type="text" dir="ltr" {...propsOf('end')} />
        </label>
      </div>
      {errorFor('start', 'end')}
      <p class="hint">{t('clips.timesHint')}</p>
      <label>
        {t('clips.title')}
        <input type="text" dir="auto" {...propsOf('title')} />
      </label>
      <label>
        {t('insert.note')}
        <textarea rows={2} dir="auto" {...propsOf('note')} />
      </label>
      <label>
        {t('clips.quote')}
        <textarea
          rows={2}
          dir="auto"
          value={quoteIn(draft, composer.cues.value)}
          onInput={({ currentTarget }) => composer.change({ quote: currentTarget.value, isQuoteTyped: true })}
        />
      </label>
      {(player.kind === 'video' || draft.region) && (
        <RegionFields
          commands={commands}
          composer={composer}
          region={draft.region}
          errorProps={errorPropsOf('region')}
        />
      )}
      {errorFor('region')}
      <div class="button-row">
        <button type="submit" class="button primary">
          {t('clips.save')}
        </button>
        <button type="button" class="button" onClick={() => composer.cancel()}>
          {t('clips.cancel')}
        </button>
      </div>
    </form>
  );
}
