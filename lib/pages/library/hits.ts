import { gapBetween } from '@/lib/core/passages/join-text';
import { canEndMatch, createSearch } from '@/lib/core/transcript/search';
import { countWhile } from '@/lib/core/util/sorted';
import { asCues, cueTextsOf, type Text } from '@/lib/session/search-index/texts';

/** How many characters are shown on each side of a match, and from how many cues on each side they are taken. */
const CONTEXT = { characters: 70, cues: 2 };

export interface Hit {
  text: Text;
  /** Undefined where the text has no times. */
  time: number | undefined;
  /** Computed on demand, since a common word has thousands of hits. */
  excerpt(): { before: string; match: string; after: string };
}

function excerptOf(text: Text, phrase: string, firstCue: number, lastCue: number): ReturnType<Hit['excerpt']> {
  const from = Math.max(0, firstCue - CONTEXT.cues);
  const cueTexts = cueTextsOf(text).slice(from, lastCue + CONTEXT.cues + 1);
  const { parts = [] } = createSearch(asCues(cueTexts))(phrase).find(({ cue }) => cue >= firstCue - from) ?? {};
  const first = parts[0];
  const last = parts.at(-1);
  let joined = '';
  let start = 0;
  let end = 0;
  for (const [cue, cueText] of cueTexts.entries()) {
    if (joined) joined += text.kind === 'clip' ? ' · ' : gapBetween(joined, cueText);
    if (cue === first?.cue) start = joined.length + first.from;
    if (cue === last?.cue) end = joined.length + last.to;
    joined += cueText.replaceAll('\n', ' ');
  }
  const before = joined.slice(0, start);
  const after = joined.slice(end);
  const limit = CONTEXT.characters;
  return {
    before: before.length > limit ? `…${before.slice(-limit).replace(/^\S{0,20} (· )?|^\p{Cs}/u, '')}` : before,
    match: joined.slice(start, end),
    after: after.length > limit ? `${after.slice(0, limit).replace(/ \S{1,20}$|\p{Cs}$/u, '')}…` : after,
  };
}

/**
 * Returns a hit for each cue of a transcript that contains the phrase, and at most one for a clip or a title. `phrase`
 * must be folded, as `folded` is.
 */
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
