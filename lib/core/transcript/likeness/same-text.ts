/** Recognises the same words in another format, or as a page has drawn them. */

import { SAMPLE_SIZE, spokenLength } from './speech';

/** A shorter text could occur in any transcript. */
const MIN_TELLING_LENGTH = 16;

/** Only the letters and digits of a text, without its markup. */
export function essenceOf(text: string): string {
  return text.replace(/<[^<>]*>|&#?\w+;|[^\p{L}\p{N}]/gu, '').toLowerCase();
}

function isTelling(text: string): boolean {
  return spokenLength(essenceOf(text)) >= MIN_TELLING_LENGTH;
}

const essences = new WeakMap<object, string>();

/** Whether the cues say a line, however they break it. */
export function includesLine(cues: readonly { text: string }[], line: string): boolean {
  const whole = essences.get(cues) ?? cues.map(({ text }) => essenceOf(text)).join('');
  essences.set(cues, whole);
  return whole.includes(essenceOf(line));
}

/** The first line that is long enough to identify its transcript. */
export function sampleLineOf(cues: readonly { text: string }[]): string | undefined {
  return cues
    .slice(0, SAMPLE_SIZE)
    .find(({ text }) => isTelling(text))
    ?.text.slice(0, 200);
}
