import { gapBetween } from '@/lib/core/passages/join-text';
import { canEndMatch, createSearch } from '@/lib/core/transcript/search';
import { countWhile } from '@/lib/core/util/sorted';
import { asCues, cueTextsOf, type Text } from '@/lib/session/search-index/texts';

/** Characters on each side of a match, and the cues that they are taken from. */
const CONTEXT = { characters: 70, cues: 2 };

export interface Hit {
  text: Text;
  /** Undefined where the text has no times. */
  time: number | undefined;
  /** It is worked out on demand, since a common word has thousands of hits. */
  excerpt(): { before: string; match: string; after: string };
}

function excerptOf(text: Text, phrase: string, firstCue: number, lastCue: number): ReturnType<Hit['excerpt']> {
  const from = Math.max(0, firstCue - CONTEXT.cues);
  const pieces = cueTextsOf(text).slice(from, lastCue + CONTEXT.cues + 1);
  const { parts = [] } = createSearch(asCues(pieces))(phrase).find(({ cue }) => cue >= firstCue - from) ?? {};
  const [first, last] = [parts[0], parts.at(-1)];
  let [joined, start, end] = ['', 0, 0];
  for (const [cue, piece] of pieces.entries()) {
    if (joined) joined += text.kind === 'clip' ? ' · ' : gapBetween(joined, piece);
    if (cue === first?.cue) start = joined.length + first.from;
    if (cue === last?.cue) end = joined.length + last.to;
    joined += piece.replaceAll('\n', ' ');
  }
  const [before, after, most] = [joined.slice(0, start), joined.slice(end), CONTEXT.characters];
  return {
    before: before.length > most ? `…${before.slice(-most).replace(/^\S{0,20} (· )?|^\p{Cs}/u, '')}` : before,
    match: joined.slice(start, end),
    after: after.length > most ? `${after.slice(0, most).replace(/ \S{1,20}$|\p{Cs}$/u, '')}…` : after,
  };
}

/** One for each cue of a transcript that has the phrase, and one at most for a clip or a title. It is folded too. */
export function hitsIn(text: Text, folded: string, phrase: string): Hit[] {
  const cueAt = (offset: number): number => countWhile(text.offsets, (start) => start <= offset) - 1;
  const hits: Hit[] = [];
  for (let at = folded.indexOf(phrase); at >= 0; at = folded.indexOf(phrase, at + 1)) {
    const end = at + phrase.length;
    if (!canEndMatch(folded, end)) continue;
    const cue = cueAt(at);
    hits.push({ text, time: text.times?.[cue], excerpt: () => excerptOf(text, phrase, cue, cueAt(end)) });
    if (text.kind !== 'transcript') break;
    at = (text.offsets[cue + 1] ?? Infinity) - 1;
  }
  return hits;
}
