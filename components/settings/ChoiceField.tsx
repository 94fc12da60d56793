import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Preferences } from '@/lib/storage/declarations';
import { preferences } from '@/lib/storage/live-preferences';
import { save } from './save';

type ChoiceKey = 'theme' | 'textSize' | 'seekStep' | 'defaultSpeed' | 'layout';

interface Props<Key extends ChoiceKey> {
  name: Key;
  choices: readonly Preferences[Key][];
  labelOf(choice: Preferences[Key]): string;
}

export function ChoiceField<Key extends ChoiceKey>({ name, choices, labelOf }: Props<Key>): VNode {
  const value = preferences.value[name];
  const offered = [...new Set([...choices, value])];
  return (
    <div class="field">
      <label for={name}>{t(`settings.${name as ChoiceKey}`)}</label>
      <select
        id={name}
        value={String(value)}
        onChange={({ currentTarget }) => save(name, offered[currentTarget.selectedIndex] ?? value)}
      >
        {offered.map((choice) => (
          <option key={choice} value={String(choice)}>
            {labelOf(choice)}
          </option>
        ))}
      </select>
    </div>
  );
}
