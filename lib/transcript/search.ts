import { fold } from './fold';
import type { Cue } from './model';
import { type MatchPart, SearchIndex } from './search-index';

export type { MatchPart };

/** One occurrence. */
export interface Match {
  /** The index of the cue in which it begins. Unlike `parts`, this costs nothing to ask. */
  readonly cue: number;
  /** One for each cue that it touches. */
  readonly parts: MatchPart[];
}

/** Folding takes Korean syllables and voiced kana apart. A match must not end between the pieces. */
const REST_OF_SYLLABLE = /[\u1160-\u11ff\u3099\u309a]/;

export function canEndMatch(folded: string, offset: number): boolean {
  return !REST_OF_SYLLABLE.test(folded.charAt(offset));
}

/** One letter has hundreds of thousands of matches, and only the few on screen are ever asked for their parts. */
class LazyMatch implements Match {
  private located: MatchPart[] | undefined;

  constructor(
    private readonly index: SearchIndex,
    readonly cue: number,
    private readonly from: number,
    private readonly to: number,
  ) {}

  get parts(): MatchPart[] {
    this.located ??= this.index.partsOf(this.cue, this.from, this.to);
    return this.located;
  }
}

/** Plain-text search that is blind to case, accents, the shape of quotes and the amount of white space. */
export function createSearch(cues: readonly Cue[]): (query: string) => Match[] {
  let index: SearchIndex | undefined;
  return (query) => {
    const phrase = fold(query).trim();
    if (!phrase) return [];
    index ??= new SearchIndex(cues);
    return findAll(phrase, index);
  };
}

function findAll(phrase: string, index: SearchIndex): Match[] {
  const { text } = index;
  const matches: Match[] = [];
  let cue = 0;
  for (let from = text.indexOf(phrase); from >= 0; ) {
    const to = from + phrase.length;
    // One character could hold two matches, as ß would for "s".
    const next = index.nextCharacter(to);
    while (index.startOf(cue + 1) <= from) cue++;
    if (canEndMatch(text, to)) matches.push(new LazyMatch(index, cue, from, to));
    from = text.indexOf(phrase, next);
  }
  return matches;
}
