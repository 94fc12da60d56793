import { computed, signal } from '@preact/signals';
import { DEFAULTS, type Preferences } from './declarations';
import { onPreferenceChange, readPreferences } from './preferences';

/** The preferences as an extension page sees them, always current. */
export const preferences = signal<Preferences>(DEFAULTS);

export const userLanguages = computed(() => [...preferences.value.languages, ...navigator.languages]);

export async function loadPreferences(): Promise<void> {
  onPreferenceChange((changed) => {
    preferences.value = { ...preferences.value, ...changed };
  });
  preferences.value = await readPreferences();
}
