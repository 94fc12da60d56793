import { computed, signal } from '@preact/signals-core';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { isSameJson } from '@/lib/core/util/json';
import { DEFAULTS, type PreferenceKey, type Preferences } from './declarations';
import { onPreferenceChange, readPreferences, writePreferences } from './store';

/** The preferences, always current once they are loaded. */
export const preferences = signal<Preferences>(DEFAULTS);

export const userLanguages = computed(() => [...preferences.value.languages, ...navigator.languages]);

/** The languages to prefer when a page offers a text in several. */
export const readingLanguages = computed(() => [preferences.value.uiLanguage, ...userLanguages.value].filter(Boolean));

/** Why the last change was not stored, or not synced. */
export const saveFault = signal<Fault | undefined>(undefined);

/** For each key, how many writes from this context are under way. The stored value of such a key is out of date. */
const pendingWrites = new Map<string, number>();
let loading: Promise<void> | undefined;

function applyStored(stored: Partial<Preferences>): void {
  const current = preferences.peek();
  const changed = Object.entries(stored).filter(
    ([key, value]) => !pendingWrites.get(key) && !isSameJson(value, current[key as PreferenceKey]),
  );
  if (changed.length > 0) preferences.value = { ...current, ...Object.fromEntries(changed) };
}

/** Reads storage again. Call it before a change that builds on a setting which another page may have just changed. */
export async function refreshPreferences(): Promise<void> {
  applyStored(await readPreferences());
}

export function loadPreferences(): Promise<void> {
  if (!loading) {
    onPreferenceChange(applyStored);
    loading = refreshPreferences();
  }
  return loading;
}

/**
 * Applies the new values at once, so that a second change builds on them, and reverts them if they cannot be stored.
 */
export async function savePreferences(changes: Partial<Preferences>): Promise<void> {
  const countWrites = (step: number): void => {
    for (const key of Object.keys(changes)) pendingWrites.set(key, (pendingWrites.get(key) ?? 0) + step);
  };
  countWrites(1);
  preferences.value = { ...preferences.peek(), ...changes };
  saveFault.value = await writePreferences(changes).then(() => undefined, faultOf);
  countWrites(-1);
  // The write may have failed, or another page's write may have been ignored while this one was pending.
  await refreshPreferences();
}
