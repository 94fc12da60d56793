import { canonicalLanguage } from '@/lib/core/util/languages';

export interface Writing {
  language: string;
  direction: 'ltr' | 'rtl';
}

/** Each script, with the language to assume where nearly all text in that script is in one language. */
const SCRIPTS = Object.entries({
  Latn: '',
  Cyrl: '',
  Arab: '',
  Deva: '',
  Hani: 'zh',
  Hebr: 'he',
  Grek: 'el',
  Hang: 'ko',
  Thai: 'th',
  Armn: 'hy',
  Geor: 'ka',
  Beng: 'bn',
  Taml: 'ta',
}).map(([name, language]) => ({ name, language, letters: new RegExp(`\\p{sc=${name}}`, 'gu') }));

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const LETTERS = /\p{L}/gu;
const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}\p{sc=Rohg}]/gu;
/** The scripts of `SCRIPTS` that a language's composite or variant script code stands for. */
const SCRIPTS_WITHIN: Record<string, string> = { Jpan: 'Jpan Hani', Hans: 'Hani', Hant: 'Hani', Kore: 'Hang Hani' };

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Decides by the share of right-to-left letters, since a Hebrew sentence may well begin with a Latin name. */
export function directionOf(text: string): Writing['direction'] {
  const rightToLeft = text.search(RIGHT_TO_LEFT) < 0 ? 0 : count(text, RIGHT_TO_LEFT);
  return rightToLeft > 0 && rightToLeft * 2.5 >= count(text, LETTERS) ? 'rtl' : 'ltr';
}

function mainScriptOf(text: string): { name: string; language: string } | undefined {
  if (KANA.test(text)) return { name: 'Jpan', language: 'ja' };
  const letters = count(text, LETTERS);
  return SCRIPTS.find((script) => count(text, script.letters) * 2 > letters);
}

function scriptsOfLanguage(language: string): string {
  const usual = language && (new Intl.Locale(language).maximize().script ?? '');
  return SCRIPTS_WITHIN[usual] ?? usual;
}

/**
 * Returns a text's direction and language. The language is the track's, unless the text is in a script that this
 * language is not written in.
 */
export function writingOf(text: string, trackLanguage: string): Writing {
  const tag = canonicalLanguage(trackLanguage) ?? '';
  const script = mainScriptOf(text);
  // Many languages are also written in Latin letters.
  const fits = !script || script.name === 'Latn' || scriptsOfLanguage(tag).includes(script.name);
  return { language: fits ? tag : script.language || `und-${script.name}`, direction: directionOf(text) };
}
