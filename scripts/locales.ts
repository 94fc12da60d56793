import { readFileSync } from 'node:fs';

/** The messages of a language's file in `locales`, by keys such as `controls.play`. */
export function messagesOf(language: string): Record<string, string> {
  const file = new URL(`../locales/${language}.json`, import.meta.url);
  const groups: Record<string, Record<string, string>> = JSON.parse(readFileSync(file, 'utf8'));
  return Object.fromEntries(
    Object.entries(groups).flatMap(([group, texts]) =>
      Object.entries(texts).map(([key, text]) => [`${group}.${key}`, text]),
    ),
  );
}

/** The English messages that a translation lacks, and that its users therefore see in English. */
export function untranslated(
  english: Record<string, string>,
  translation: Record<string, string>,
): [key: string, text: string][] {
  return Object.entries(english).filter(([key]) => !(key in translation));
}
