/** Characters in a second, at an ordinary pace. One of Chinese, Japanese or Korean holds a syllable or more. */
const PACE = { letters: 14, syllables: 5 };
const SYLLABLES = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const LEAD_IN = 0.5;

/** About how many milliseconds a text takes to say. */
export function speakingTime(text: string, rate = 1): number {
  const syllables = text.match(SYLLABLES)?.length ?? 0;
  return (LEAD_IN + (syllables / PACE.syllables + (text.length - syllables) / PACE.letters) / rate) * 1000;
}
