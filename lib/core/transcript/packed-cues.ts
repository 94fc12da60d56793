/** Cues as a few flat arrays, which pass between threads ten times as fast as an object for each word would. */
import type { Cue, Word } from './model';

export interface PackedCues {
  count: number;
  /** The texts of all cues and words, joined in the order of `numbers`. */
  text: string;
  /** For each cue: start, end, text length and word count. Then, for each of its words: start, end and text length. */
  numbers: Float64Array<ArrayBuffer>;
  /** All other fields, keyed by the index in `numbers` at which their cue or word begins. */
  otherFields: Map<number, object>;
}

/** The word count of a cue without `words`, as distinct from a cue with an empty list. */
const NO_WORDS = -1;

export function packCues(cues: readonly Cue[]): PackedCues {
  const numbers = new Float64Array(cues.reduce((sum, { words }) => sum + 4 + 3 * (words?.length ?? 0), 0));
  const otherFields = new Map<number, object>();
  let text = '';
  let at = 0;
  const put = (item: Word): void => {
    numbers[at++] = item.start;
    numbers[at++] = item.end;
    numbers[at++] = item.text.length;
    text += item.text;
  };
  for (const cue of cues) {
    const { start: _, end: __, text: ___, words, ...rest } = cue;
    if (Object.keys(rest).length > 0) otherFields.set(at, rest);
    put(cue);
    numbers[at++] = words?.length ?? NO_WORDS;
    for (const word of words ?? []) {
      if (word.isDoubtful) otherFields.set(at, { isDoubtful: true });
      put(word);
    }
  }
  return { count: cues.length, text, numbers, otherFields };
}

export function unpackCues({ count, text, numbers, otherFields }: PackedCues): Cue[] {
  let at = 0;
  let offset = 0;
  const next = (): number => numbers[at++] as number;
  const take = (): Word => {
    const rest = otherFields.get(at);
    const from = offset;
    const start = next();
    const end = next();
    offset += next();
    const item = { start, end, text: text.slice(from, offset) };
    return rest ? Object.assign(item, rest) : item;
  };
  return Array.from({ length: count }, () => {
    const cue: Cue = take();
    const wordCount = next();
    if (wordCount === NO_WORDS) return cue;
    cue.words = [];
    for (let index = 0; index < wordCount; index++) cue.words.push(take());
    return cue;
  });
}
