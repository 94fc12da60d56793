import { signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import type { Fault } from '@/lib/core/util/failure';
import type { Catalogue } from '@/lib/protocol/runtime-messages';
import type english from '@/locales/en.json';

type Messages = typeof english;

export type MessageKey = {
  [Group in keyof Messages]: `${Group}.${keyof Messages[Group] & string}`;
}[keyof Messages];

/** The messages of the language that the user has picked, in place of the browser's. */
export const pickedCatalogue = signal<Catalogue | undefined>(undefined);

/** A language's messages, with English for those that it lacks. Content scripts may not read these files. */
export async function fetchCatalogue(language: string): Promise<Catalogue> {
  const read = async (folder: string): Promise<Catalogue> =>
    (await fetch(browser.runtime.getURL(`/_locales/${folder}/messages.json`))).json();
  const [english, translated] = await Promise.all([read('en'), read(language)]);
  return { ...english, ...translated };
}

/** The UI message for a key, with `values` in place of `$1`, `$2` and so on. */
export function t(key: MessageKey, ...values: (string | number)[]): string {
  const name = key.replace('.', '_');
  const picked = pickedCatalogue.value?.[name]?.message;
  if (picked) return picked.replace(/\$(\d)/g, (_, position: string) => String(values[Number(position) - 1] ?? ''));
  // In a frame that has outlived its extension, the API is gone.
  return browser.runtime?.id ? browser.i18n.getMessage(name, values.map(String)) : '';
}

/** The language of the messages in use. It differs from the browser's language if that has no translation. */
export function uiLanguage(): string {
  return t('extension.language') || 'en';
}

/** The message that explains a fault to the user. */
export function explain({ code, detail }: Fault): string {
  return t(`failure.${code}` as MessageKey, detail) || t('failure.unexpected', code);
}

export function percentLabel(share: number): string {
  return share.toLocaleString(uiLanguage(), { style: 'percent' });
}

export function speedLabel(speed: number): string {
  return t('controls.speedValue', speed.toLocaleString(uiLanguage(), { maximumFractionDigits: 2 }));
}
