/** `npm run translations [LANGUAGE…]` lists the messages that each language lacks, with their English text. */
import { UI_LANGUAGES } from '../lib/core/util/languages';
import { messagesOf, untranslated } from './locales';

const known: readonly string[] = UI_LANGUAGES;
const asked = process.argv.slice(2);
const unknown = asked.filter((language) => !known.includes(language));
if (unknown.length > 0) {
  console.error(`Sidecue has no language ${unknown.join(', ')}. It has ${known.join(', ')}.`);
  process.exit(1);
}

const english = messagesOf('en');
for (const language of asked.length > 0 ? asked : known.filter((other) => other !== 'en')) {
  const missing = untranslated(english, messagesOf(language));
  console.log(`${language}: ${missing.length === 0 ? 'complete' : `${missing.length} missing`}`);
  for (const [key, text] of missing) console.log(`  ${key}: ${text}`);
}
