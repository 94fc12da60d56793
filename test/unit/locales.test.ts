import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UI_LANGUAGES } from '@/lib/core/util/languages';
import { messagesOf, untranslated } from '@/scripts/locales';

const shapeOf = (messages) =>
  Object.entries(messages)
    .map(([key, text]) => [key, text.trim() !== '', (text.match(/\$.?/g) ?? []).sort().join()])
    .sort();

test('each language of the settings has a file, and each file a language', () => {
  expect(readdirSync('locales').sort()).toEqual(UI_LANGUAGES.map((language) => `${language}.json`).sort());
});

test.each(UI_LANGUAGES.filter((language) => language !== 'en'))(
  '%s has only the keys of English, with the same placeholders, and its own words',
  (language) => {
    const [english, messages] = [messagesOf('en'), messagesOf(language)];
    // A message that is not translated yet shows in English.
    expect(shapeOf({ ...english, ...messages })).toEqual(shapeOf(english));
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

test('what a translation lacks is listed with its English text', () => {
  expect(untranslated({ 'a.one': 'One', 'a.two': 'Two' }, { 'a.one': 'Eins' })).toEqual([['a.two', 'Two']]);
});
