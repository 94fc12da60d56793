import { useMemo, useState } from 'preact/hooks';
import type { Cue } from '@/lib/transcript/model';
import { createSearch, type Match } from '@/lib/transcript/search';

/** A range of a cue's text that a search has found. */
export interface Mark {
  from: number;
  to: number;
  isCurrent: boolean;
}

export interface Search {
  query: string;
  isActive: boolean;
  count: number;
  /** The current match, counted from 0, and the cue that it starts in. */
  position: number;
  cue: number | undefined;
  /** Changes with each step, also one that comes round to the same match. */
  steps: number;
  setQuery(query: string): void;
  step(by: 1 | -1): void;
  marksIn(cue: number): Mark[] | undefined;
}

/** The first match that reaches as far as the cue. */
function firstReaching(matches: readonly Match[], cue: number): number {
  let low = 0;
  let high = matches.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((matches[middle]?.parts.at(-1)?.cue ?? 0) < cue) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function useSearch(cues: readonly Cue[] | undefined, mediaKey: string): Search {
  const [typed, setState] = useState({ mediaKey, query: '', steps: 0 });
  const { query, steps } = typed.mediaKey === mediaKey ? typed : { query: '', steps: 0 };
  const find = useMemo(() => createSearch(cues ?? []), [cues]);
  const matches = useMemo(() => find(query), [find, query]);
  const count = matches.length;
  const position = count && ((steps % count) + count) % count;
  return {
    query,
    isActive: query.trim() !== '',
    count,
    position,
    cue: matches[position]?.parts[0]?.cue,
    steps,
    setQuery: (text) => setState({ mediaKey, query: text, steps: 0 }),
    step: (by) => setState((state) => ({ ...state, steps: state.steps + by })),
    marksIn(cue) {
      const marks: Mark[] = [];
      for (let at = firstReaching(matches, cue); (matches[at]?.parts[0]?.cue ?? Infinity) <= cue; at++) {
        const part = matches[at]?.parts.find((candidate) => candidate.cue === cue);
        if (part) marks.push({ from: part.from, to: part.to, isCurrent: at === position });
      }
      return marks.length > 0 ? marks : undefined;
    },
  };
}
