import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import { directionOf } from './writing-systems';

/** Something that is not speech, but is shown among the cues. */
export interface Insert {
  kind: 'chapter' | 'description' | 'note';
  at: number;
  text: string;
}

/** A paragraph, or a single cue: the cues from `from` up to, but not including, `to`. */
export interface Passage {
  from: number;
  to: number;
  /** The inserts that are shown above the passage. */
  before?: Insert[];
  /** The inserts that come after every cue. Only the last passage can have any. */
  after?: Insert[];
}

const SENTENCE_OR_LYRIC_END = /[.!?…。！？؟।♪]["'”’»」』)]*$/;
const SOUND_EVENT = /^(?:[[(（【][^\])）】]*[\])）】]|[♪♫\s])+$/;
/** Captions mark a new speaker with a dash or with chevrons. */
const NEW_TURN = /^(>>|[-–—] ?\p{L})/u;

/** The pauses that end a paragraph. */
const PAUSE_SECONDS = { anywhere: 3, afterSentence: 1.5 };
/** The lengths, in characters, at which a paragraph ends. */
const MAX_LENGTH = { anywhere: 700, afterSentence: 320 };
const MAX_CUES = 14;
/** The limit where the user's outline decides the paragraphs. */
const MAX_OUTLINED_CUES = 60;

export function isSoundEvent({ text }: Cue): boolean {
  return text.length < 200 && SOUND_EVENT.test(text);
}

function startsParagraph(cue: Cue, previous: Cue, length: number, cueCount: number): boolean {
  if (cue.speaker !== previous.speaker || NEW_TURN.test(cue.text) || isSoundEvent(cue) || isSoundEvent(previous))
    return true;
  if (cue.opensParagraph !== undefined) return cue.opensParagraph || cueCount >= MAX_OUTLINED_CUES;
  const pause = cue.start - previous.end;
  if (pause >= PAUSE_SECONDS.anywhere || length >= MAX_LENGTH.anywhere || cueCount >= MAX_CUES) return true;
  const mayEnd = pause >= PAUSE_SECONDS.afterSentence || length >= MAX_LENGTH.afterSentence;
  return (
    (mayEnd && SENTENCE_OR_LYRIC_END.test(previous.text.slice(-4))) ||
    directionOf(cue.text) !== directionOf(previous.text)
  );
}

/** The middle of a cue, but at most two seconds after its start. */
function midpointOf({ start, end }: Cue): number {
  return Math.min((start + end) / 2, start + 2);
}

/** A chapter goes before a cue if it starts by the cue's midpoint. Other inserts must come by the cue's start. */
function precedes({ kind, at }: Insert, cue: Cue): boolean {
  return at <= (kind === 'chapter' ? midpointOf(cue) : cue.start);
}

export function passagesOf(cues: readonly Cue[], inserts: readonly Insert[], asParagraphs: boolean): Passage[] {
  const sortedInserts = inserts.toSorted((a, b) => a.at - b.at);
  const passages: Passage[] = [];
  let placed = 0;
  let length = 0;
  for (const [index, cue] of cues.entries()) {
    const firstDue = placed;
    while (placed < sortedInserts.length && precedes(sortedInserts[placed] as Insert, cue)) placed++;
    const current = passages.at(-1);
    const continues =
      asParagraphs &&
      current &&
      placed === firstDue &&
      !startsParagraph(cue, cues[index - 1] as Cue, length, index - current.from);
    length = (continues ? length : 0) + cue.text.length;
    if (continues) current.to++;
    else
      passages.push({
        from: index,
        to: index + 1,
        before: placed > firstDue ? sortedInserts.slice(firstDue, placed) : undefined,
      });
  }
  const last = passages.at(-1);
  if (last && placed < sortedInserts.length) last.after = sortedInserts.slice(placed);
  return passages;
}

export function passageOfCue(passages: readonly Passage[], cue: number): number {
  return Math.max(0, countWhile(passages, ({ from }) => from <= cue) - 1);
}

/** Returns the cues of another track that belong beside a passage: the cues whose midpoint is nearest to it. */
export function cuesBeside(cues: readonly Cue[], { from, to }: Passage, others: readonly Cue[]): Cue[] {
  const boundaryBefore = (index: number): number => {
    const previous = cues[index - 1];
    const next = cues[index];
    if (!previous || !next) return previous ? others.length : 0;
    const time = (Math.min(previous.end, next.start) + next.start) / 2;
    return countWhile(others, (other) => midpointOf(other) < time);
  };
  return others.slice(boundaryBefore(from), boundaryBefore(to));
}
