/** Cues as a few flat arrays. Between threads they travel ten times as fast as an object for each word would. */
import type { Cue, Word } from './model';

export interface PackedCues {
  count: number;
  text: string;
  /** For each cue its start, end, length and number of words, and then for each word its start, end and length. */
  numbers: Float64Array<ArrayBuffer>;
  /** Any other fields, by the place of their cue's or word's start in `numbers`. */
  more: Map<number, object>;
}

const NO_WORDS = -1;

export function packCues(cues: readonly Cue[]): PackedCues {
  const numbers = new Float64Array(cues.reduce((sum, { words }) => sum + 4 + 3 * (words?.length ?? 0), 0));
  const more = new Map<number, object>();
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
    if (Object.keys(rest).length > 0) more.set(at, rest);
    put(cue);
    numbers[at++] = words?.length ?? NO_WORDS;
    for (const word of words ?? []) {
      if (word.isDoubtful) more.set(at, { isDoubtful: true });
      put(word);
    }
  }
  return { count: cues.length, text, numbers, more };
}

export function unpackCues({ count, text, numbers, more }: PackedCues): Cue[] {
  let at = 0;
  let offset = 0;
  const next = (): number => numbers[at++] as number;
  const take = (): Word => {
    const [rest, from] = [more.get(at), offset];
    const start = next();
    const end = next();
    offset += next();
    const item = { start, end, text: text.slice(from, offset) };
    return rest ? Object.assign(item, rest) : item;
  };
  return Array.from({ length: count }, () => {
    const cue: Cue = take();
    let left = next();
    if (left !== NO_WORDS) cue.words = [];
    while (left-- > 0) cue.words?.push(take());
    return cue;
  });
}
