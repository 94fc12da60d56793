import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UI_LANGUAGES } from '@/lib/core/util/languages';

function messagesOf(language) {
  const groups = Object.entries(JSON.parse(readFileSync(`locales/${language}.json`, 'utf8')));
  return Object.fromEntries(
    groups.flatMap(([group, texts]) => Object.entries(texts).map(([key, text]) => [`${group}.${key}`, text])),
  );
}

const shapeOf = (messages) =>
  Object.entries(messages)
    .map(([key, text]) => [key, text.trim() !== '', (text.match(/\$.?/g) ?? []).sort().join()])
    .sort();

test('each language of the settings has a file, and each file a language', () => {
  expect(readdirSync('locales').sort()).toEqual(UI_LANGUAGES.map((language) => `${language}.json`).sort());
});

test.each(UI_LANGUAGES.filter((language) => language !== 'en'))(
  '%s has the keys and the placeholders of English, and its own words',
  (language) => {
    const [english, messages] = [messagesOf('en'), messagesOf(language)];
    expect(shapeOf(messages)).toEqual(shapeOf(english));
    expect(Object.keys(english).filter((key) => english[key].length > 30 && messages[key] === english[key])).toEqual(
      [],
    );
    expect([messages['extension.language'], messages['extension.direction']]).toEqual([
      language,
      language === 'ar' ? 'rtl' : 'ltr',
    ]);
    // The limit of Chrome's manifest.
    expect(messages['extension.description'].length).toBeLessThanOrEqual(132);
  },
);

test('no two keys differ only in case, which browsers ignore', () => {
  const keys = Object.keys(messagesOf('en'));
  expect(new Set(keys.map((key) => key.toLowerCase())).size).toBe(keys.length);
});
