import browser from 'webextension-polyfill';
import type english from '@/locales/en.json';
import type { Fault } from './failure';

type Messages = typeof english;

export type MessageKey = {
  [Group in keyof Messages]: `${Group}.${keyof Messages[Group] & string}`;
}[keyof Messages];

export function t(key: MessageKey, ...values: (string | number)[]): string {
  return browser.i18n.getMessage(key.replace('.', '_'), values.map(String));
}

/** The language of the messages in use, which is not the browser's where we have no translation. */
export function uiLanguage(): string {
  return t('extension.language');
}

export function explain({ code, detail }: Fault): string {
  return t(`failure.${code}` as MessageKey, detail) || t('failure.unexpected', code);
}
