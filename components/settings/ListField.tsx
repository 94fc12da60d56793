import { ArrowUp, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '@/lib/i18n';
import { preferences } from '@/lib/storage/live-preferences';
import { IconButton } from '../common/IconButton';
import { save } from './save';

interface Props {
  name: 'languages' | 'sitesOff';
  /** The entry that typed text stands for, or undefined if it is not valid. */
  parse(typed: string): string | undefined;
  labelOf(entry: string): string;
  isOrdered?: boolean;
}

export function ListField({ name, parse, labelOf, isOrdered }: Props): VNode {
  const entries = preferences.value[name];
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState('');

  const change = (changed: string[]): void => {
    void save(name, [...new Set(changed)]);
    // The button that was pressed may be about to go.
    input.current?.focus();
  };
  const add = (event: Event): void => {
    event.preventDefault();
    const typed =
      input.current?.value
        .split(',')
        .map((part) => part.trim())
        .filter(Boolean) ?? [];
    const invalid = typed.find((part) => !parse(part));
    setError(invalid ? t(`${name}.invalid`, invalid) : '');
    if (invalid || !input.current) return;
    input.current.value = '';
    change([...entries, ...typed.flatMap((part) => parse(part) ?? [])]);
  };

  return (
    <form class="list-field" onSubmit={add}>
      <label for={name}>{t(`${name}.label`)}</label>
      <p class="hint" id={`${name}-hint`}>
        {t(`${name}.hint`)}
      </p>
      <div class="list-input">
        <input
          ref={input}
          id={name}
          type="text"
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
      <ul aria-live="polite">
        {entries.map((entry, index) => (
          <li key={entry}>
            <span>{labelOf(entry)}</span>
            {isOrdered && index > 0 && (
              <IconButton
                label={t('settings.putFirst', labelOf(entry))}
                icon={ArrowUp}
                onClick={() => change([entry, ...entries])}
              />
            )}
            <IconButton
              label={t('settings.remove', labelOf(entry))}
              icon={X}
              onClick={() => change(entries.filter((other) => other !== entry))}
            />
          </li>
        ))}
      </ul>
    </form>
  );
}
