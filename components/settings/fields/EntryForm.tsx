import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/platform/i18n/messages';

interface Props {
  /** Also the id of the text field. */
  name: 'languages' | 'sitesOff' | 'sites' | 'veronaControl';
  /** The entry that typed text stands for, or undefined if it is not valid. */
  parse(typed: string): string | undefined;
  onAdd(entries: string[]): void;
}

/** Accepts entries separated by commas. If any entry is invalid, none is added and the field keeps its text. */
export function EntryForm({ name, parse, onAdd }: Props): VNode {
  const [error, setError] = useState('');
  const add = (event: Event): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const typed = String(new FormData(form).get('typed'))
      .split(/[,،、]/)
      .map((part) => part.trim())
      .filter(Boolean);
    const invalid = typed.find((part) => !parse(part));
    setError(invalid ? t(name === 'languages' ? 'languages.invalid' : 'sitesOff.invalid', invalid) : '');
    if (invalid) return;
    form.reset();
    onAdd(typed.flatMap((part) => parse(part) ?? []));
  };
  return (
    <form onSubmit={add}>
      <label for={name}>{t(`${name}.label`)}</label>
      <p class="hint" id={`${name}-hint`}>
        {t(`${name}.hint`)}
      </p>
      <div class="list-input">
        <input
          id={name}
          name="typed"
          type="text"
          dir="ltr"
          spellcheck={false}
          aria-describedby={`${name}-hint ${name}-error`}
          aria-invalid={error !== ''}
        />
        <button type="submit" class="button">
          {t(`${name}.add`)}
        </button>
      </div>
      <p class="field-error" id={`${name}-error`} role="alert">
        {error}
      </p>
    </form>
  );
}
