import { computed, signal } from '@preact/signals-core';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { isSameJson } from '@/lib/core/util/json';
import { DEFAULTS, type PreferenceKey, type Preferences } from './declarations';
import { onPreferenceChange, readPreferences, writePreferences } from './store';

/** The preferences, always current once they are loaded. */
export const preferences = signal<Preferences>(DEFAULTS);

export const userLanguages = computed(() => [...preferences.value.languages, ...navigator.languages]);

/** For a page's text that comes in several languages. */
export const readingLanguages = computed(() => [preferences.value.uiLanguage, ...userLanguages.value].filter(Boolean));

/** Why the last change was not stored, or not synced. */
export const saveFault = signal<Fault | undefined>(undefined);

/** For each key, how many of our own writes are under way. Storage's word on such a key is out of date. */
const writing = new Map<string, number>();
let loading: Promise<void> | undefined;

function take(stored: Partial<Preferences>): void {
  const current = preferences.peek();
  const isNews = ([key, value]: [string, unknown]): boolean =>
    !writing.get(key) && !isSameJson(value, current[key as PreferenceKey]);
  const news = Object.entries(stored).filter(isNews);
  if (news.length > 0) preferences.value = { ...current, ...Object.fromEntries(news) };
}

/** For a change that builds on a setting which another page may have changed this moment. */
export async function refreshPreferences(): Promise<void> {
  take(await readPreferences());
}

export function loadPreferences(): Promise<void> {
  if (!loading) onPreferenceChange(take);
  loading ??= refreshPreferences();
  return loading;
}

/** Shows the new values at once, so that a second change builds on them, and takes them back if nothing stores them. */
export async function savePreferences(changes: Partial<Preferences>): Promise<void> {
  const count = (step: number): void => {
    for (const key of Object.keys(changes)) writing.set(key, (writing.get(key) ?? 0) + step);
  };
  count(1);
  preferences.value = { ...preferences.peek(), ...changes };
  saveFault.value = await writePreferences(changes).then(() => undefined, faultOf);
  count(-1);
  // The write may have failed, or another may have come while storage's word did not count.
  await refreshPreferences();
}
