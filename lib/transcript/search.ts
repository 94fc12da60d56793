import { endOfCharacter, fold, foldsInPlace } from './fold';
import type { Cue } from './model';

/** A range of the `text` of the cue at index `cue`. `to` is exclusive. */
export interface MatchPart {
  cue: number;
  from: number;
  to: number;
}

/** One occurrence. It has a part in each cue that it touches. */
export interface Match {
  parts: MatchPart[];
}

/** All cues folded into one string, so that a phrase is found across them. `starts` ends with its length. */
interface Index {
  text: string;
  starts: number[];
}

/** Folding takes Korean syllables and voiced kana apart. A match must not end between the pieces. */
const REST_OF_SYLLABLE = /[\u1160-\u11ff\u3099\u309a]/;

/** Plain-text search that is blind to case, accents, the shape of quotes and the amount of white space. */
export function createSearch(cues: readonly Cue[]): (query: string) => Match[] {
  let index: Index | undefined;
  return (query) => {
    const phrase = fold(query).trim();
    if (!phrase) return [];
    index ??= buildIndex(cues);
    return findAll(phrase, index, cues);
  };
}

function buildIndex(cues: readonly Cue[]): Index {
  const texts = cues.map((cue) => fold(`${cue.text} `));
  const starts = [0];
  let length = 0;
  for (const text of texts) {
    length += text.length;
    starts.push(length);
  }
  return { text: texts.join(''), starts };
}

function findAll(phrase: string, { text, starts }: Index, cues: readonly Cue[]): Match[] {
  const startOf = (cue: number): number => starts[cue] ?? Infinity;
  const locate = createLocator(cues);
  const matches: Match[] = [];
  let firstCue = 0;
  for (let from = text.indexOf(phrase); from >= 0; from = text.indexOf(phrase, from + phrase.length)) {
    const to = from + phrase.length;
    if (REST_OF_SYLLABLE.test(text.charAt(to))) continue;
    while (startOf(firstCue + 1) <= from) firstCue++;
    const parts: MatchPart[] = [];
    for (let cue = firstCue; startOf(cue) < to; cue++) {
      const start = startOf(cue);
      const end = Math.min(to, startOf(cue + 1));
      if (end > start) parts.push(locate(cue, Math.max(0, from - start), end - start));
    }
    if (!overlaps(matches.at(-1)?.parts.at(-1), parts[0])) matches.push({ parts });
  }
  return matches;
}

/** One character can hold two matches, as ß does for "s". */
function overlaps(earlier: MatchPart | undefined, later: MatchPart | undefined): boolean {
  return earlier !== undefined && earlier.cue === later?.cue && later.from < earlier.to;
}

/** Maps a range of a cue's folded text back to its real text. Only cues with a match are ever mapped. */
function createLocator(cues: readonly Cue[]): (cue: number, from: number, to: number) => MatchPart {
  let mappedCue = -1;
  let origins: number[] | undefined;
  return (cue, from, to) => {
    const text = cues[cue]?.text ?? '';
    if (cue !== mappedCue) origins = foldsInPlace(text) ? undefined : originsOf(text);
    mappedCue = cue;
    if (!origins) return { cue, from, to: Math.min(to, text.length) };
    return { cue, from: origins[from] ?? text.length, to: endOfCharacter(text, origins[to - 1] ?? text.length) };
  };
}

function originsOf(text: string): number[] {
  const origins: number[] = [];
  fold(text, (offset) => origins.push(offset));
  return origins;
}
