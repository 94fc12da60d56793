/** At an ordinary pace. A character of Chinese, Japanese or Korean holds a syllable or more. */
const CHARACTERS_PER_SECOND = { letters: 14, syllables: 5 };
const SYLLABLES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const LEAD_IN_SECONDS = 0.5;

/** About how many milliseconds a text takes to say. */
export function speakingTime(text: string, rate = 1): number {
  const syllables = text.match(SYLLABLES)?.length ?? 0;
  const letters = text.length - syllables;
  const seconds = syllables / CHARACTERS_PER_SECOND.syllables + letters / CHARACTERS_PER_SECOND.letters;
  return (LEAD_IN_SECONDS + seconds / rate) * 1000;
}
