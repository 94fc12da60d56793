import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import { preferences } from '@/lib/storage/live-preferences';
import { save } from './save';

export function SwitchField({ name }: { name: 'follow' | 'timestamps' | 'notes' }): VNode {
  return (
    <label class="field">
      {t(`settings.${name}`)}
      <input
        type="checkbox"
        checked={preferences.value[name]}
        onChange={({ currentTarget }) => save(name, currentTarget.checked)}
      />
    </label>
  );
}
