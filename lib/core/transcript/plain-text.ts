import type { Cue, Span } from './model';

const UNTIDY_SPACE = /[\t\f\r]|[ \n][ \n]/;
const VISIBLE = /[^\s\u200b-\u200f\u2060]/;
/** Scripts without spaces between words: Thai, Lao, Tibetan, Burmese, Khmer, Chinese and Japanese. */
const UNSPACED =
  /^[\u0e00-\u109f\u1780-\u17ff\u3001-\u30ff\u3400-\u9fff\uf900-\ufaff\uff61-\uff9f！，：；？\u{20000}-\u{3ffff}]/u;
const SENTENCE_END = /[.!?…。！？؟।]["'”’»)」』]*$/;
const ABBREVIATION = /(?:^|[\s.])(?:Mrs?|Ms|Dr|Prof|St|vs|[A-HJ-Z]|(?<=\.)[a-z])\.$/;

/** Leaves one space between words, one break between lines, and neither at the ends. No-break spaces stay. */
export function tidy(text: string): string {
  if (text.trim().length === text.length && !UNTIDY_SPACE.test(text)) return text;
  return text.replace(/[ \t\f\r\n]+/g, (gap: string, at: number) => {
    if (at === 0 || at + gap.length === text.length) return '';
    return gap.includes('\n') ? '\n' : ' ';
  });
}

export function hasText(text: string): boolean {
  return VISIBLE.test(text);
}

export function plainCue({ start, end }: Span, text: string): Cue | undefined {
  return hasText(text) ? { start, end, text: tidy(text) } : undefined;
}

export function oneLine(text: string): string {
  return tidy(text).replaceAll('\n', ' ');
}

/** Whether the text begins in a script that is written without spaces. */
export function isUnspaced(text: string): boolean {
  return UNSPACED.test(text);
}

/** Returns the separator for joining two words: a space, or nothing in scripts that are written without spaces. */
export function spaceBetween(before: string, after: string): string {
  const last = [...before.slice(-2)].at(-1);
  if (!last || /[、。！，：；？]/.test(last)) return '';
  return isUnspaced(last) && isUnspaced(after) ? '' : ' ';
}

export function endsSentence(text: string): boolean {
  const tail = text.slice(-8);
  return SENTENCE_END.test(tail) && !ABBREVIATION.test(tail);
}
