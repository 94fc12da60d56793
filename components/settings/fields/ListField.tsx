import { ArrowUp, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { IconButton } from '../../common/IconButton';
import { EntryForm } from './EntryForm';

interface Props {
  name: 'languages' | 'sitesOff' | 'veronaControl';
  parse(typed: string): string | undefined;
  labelOf(entry: string): string;
  isOrdered?: boolean;
}

export function ListField({ name, parse, labelOf, isOrdered }: Props): VNode {
  const entries = preferences.value[name];
  const change = (changed: string[]): void => {
    void savePreferences({ [name]: [...new Set(changed)] });
    // The button that was pressed may be about to be removed, so the focus goes to the text field.
    document.getElementById(name)?.focus();
  };
  return (
    <div class="list-field">
      <EntryForm name={name} parse={parse} onAdd={(added) => change([...entries, ...added])} />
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
    </div>
  );
}
