import { gapBetween } from '@/lib/reading/join-text';
import { createSearch, type Match } from '@/lib/transcript/search';
import type { Text } from './indexing';

/** Characters on each side of a match. */
const CONTEXT = 70;

export interface Hit {
  text: Text;
  /** Undefined where the text has no times. */
  time: number | undefined;
  /** It is worked out on demand, since a common word has thousands of hits. */
  excerpt(): { before: string; match: string; after: string };
}

function excerptOf({ cues, kind }: Text, { parts }: Match): ReturnType<Hit['excerpt']> {
  const [first, last] = [parts[0], parts.at(-1)];
  const from = Math.max(0, (first?.cue ?? 0) - 2);
  let [joined, start, end] = ['', 0, 0];
  for (const [offset, { text }] of cues.slice(from, (last?.cue ?? 0) + 3).entries()) {
    if (joined) joined += kind === 'clip' ? ' · ' : gapBetween(joined, text);
    if (from + offset === first?.cue) start = joined.length + first.from;
    if (from + offset === last?.cue) end = joined.length + last.to;
    joined += text.replaceAll('\n', ' ');
  }
  const [before, after] = [joined.slice(0, start), joined.slice(end)];
  return {
    before: before.length > CONTEXT ? `…${before.slice(-CONTEXT).replace(/^\S{1,20} |^\p{Cs}/u, '')}` : before,
    match: joined.slice(start, end),
    after: after.length > CONTEXT ? `${after.slice(0, CONTEXT).replace(/ \S{1,20}$|\p{Cs}$/u, '')}…` : after,
  };
}

/** One for each cue of a transcript that has the phrase, and one at most for a clip or a title. */
export function hitsIn(text: Text, query: string): Hit[] {
  return createSearch(text.cues)(query)
    .filter(({ cue }, at, all) => (text.kind === 'transcript' ? cue !== all[at - 1]?.cue : at === 0))
    .map((match) => ({
      text,
      time: text.untimed ? undefined : (text.clip ?? text.cues[match.cue])?.start,
      excerpt: () => excerptOf(text, match),
    }));
}
