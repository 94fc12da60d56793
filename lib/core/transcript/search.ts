import { atOnce, type Work } from '@/lib/core/util/slices';
import { countWhile } from '@/lib/core/util/sorted';
import { fold } from './fold';
import type { Cue } from './model';
import { type MatchPart, SearchIndex } from './search-index';

/** One occurrence of the query. */
export interface Match {
  /** The index of the cue in which the match begins. */
  cue: number;
  /** One part for each cue that the match touches. */
  parts: MatchPart[];
}

/** Folding decomposes Korean syllables and voiced kana. A match must not end between their parts. */
const REST_OF_SYLLABLE = /[\u1160-\u11ff\u3099\u309a]/;
const MATCHES_PER_STEP = 5000;

export function canEndMatch(folded: string, offset: number): boolean {
  return !REST_OF_SYLLABLE.test(folded.charAt(offset));
}

/** A one-letter query can have hundreds of thousands of matches, so each is only an offset until it is needed. */
export class Matches {
  static readonly NONE = new Matches(new SearchIndex([]), [], 0);

  constructor(
    private readonly index: SearchIndex,
    private readonly offsets: readonly number[],
    private readonly matchLength: number,
  ) {}

  get length(): number {
    return this.offsets.length;
  }

  /** Returns the index of the cue in which a match begins. */
  cueOf(position: number): number | undefined {
    const from = this.offsets[position];
    return from === undefined ? undefined : this.index.cueAt(from);
  }

  at(position: number): Match {
    const from = this.offsets[position] as number;
    const cue = this.index.cueAt(from);
    return { cue, parts: this.index.partsOf(cue, from, from + this.matchLength) };
  }

  /** Counts the matches that begin before a cue, and the matches that end before it. */
  countBefore(cue: number): { begun: number; ended: number } {
    const cueStart = this.index.startOf(cue);
    return {
      begun: countWhile(this.offsets, (from) => from < cueStart),
      ended: countWhile(this.offsets, (from) => from + this.matchLength <= cueStart),
    };
  }
}

/** Plain-text search that ignores case, accents, the shape of quotes and the amount of white space. */
export function* findAll(query: string, index: SearchIndex): Work<Matches> {
  const phrase = fold(query).trim();
  if (!phrase) return Matches.NONE;
  const text = yield* index.build();
  const offsets: number[] = [];
  for (let from = text.indexOf(phrase); from >= 0; ) {
    const to = from + phrase.length;
    if (canEndMatch(text, to)) {
      offsets.push(from);
      if (offsets.length % MATCHES_PER_STEP === 0) yield;
    }
    // Skip to the next character, or one character could hold two matches, as ß would for "s".
    from = text.indexOf(phrase, index.nextCharacter(to));
  }
  return new Matches(index, offsets, phrase.length);
}

/** Returns a search that runs without yielding, which suits a small number of cues. */
export function createSearch(cues: readonly Cue[]): (query: string) => Match[] {
  const index = new SearchIndex(cues);
  return (query) => {
    const matches = atOnce(findAll(query, index));
    return Array.from({ length: matches.length }, (_, position) => matches.at(position));
  };
}
