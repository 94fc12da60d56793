import { signal } from '@preact/signals';
import { faultOf } from '@/lib/failure';
import { explain } from '@/lib/i18n';
import type { PreferenceKey, Preferences } from '@/lib/storage/declarations';
import { preferences } from '@/lib/storage/live-preferences';
import { readPreferences, writePreference } from '@/lib/storage/preferences';

export const saveFailure = signal('');

/** Shows the new value at once, so that a second change builds on it, and takes it back if the write is refused. */
export async function save<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): Promise<void> {
  preferences.value = { ...preferences.value, [key]: value };
  try {
    await writePreference(key, value);
    saveFailure.value = '';
  } catch (error) {
    saveFailure.value = explain(faultOf(error));
    preferences.value = await readPreferences();
  }
}
