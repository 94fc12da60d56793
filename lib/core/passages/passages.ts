import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import { directionOf } from './writing-systems';

/** Something that is not speech, and has its place among the cues. */
export interface Insert {
  kind: 'chapter' | 'description' | 'note';
  at: number;
  text: string;
}

/** A paragraph, or a single cue: the cues from `from` up to, but not including, `to`. */
export interface Passage {
  from: number;
  to: number;
  before?: Insert[];
  /** Only the last passage can have any. */
  after?: Insert[];
}

const SENTENCE_END = /[.!?…。！？؟।♪]["'”’»」』)]*$/;
const SOUND = /^(?:[[(（【][^\])）】]*[\])）】]|[♪♫\s])+$/;
/** Captions mark a new speaker with a dash or with chevrons. */
const NEW_TURN = /^(>>|[-–—] ?\p{L})/u;

const PAUSE = { anywhere: 3, afterSentence: 1.5 };
const LENGTH = { enough: 320, most: 700, mostCues: 14, mostOutlinedCues: 60 };

export function isSoundEvent({ text }: Cue): boolean {
  return text.length < 200 && SOUND.test(text);
}

function startsParagraph(cue: Cue, previous: Cue, length: number, cueCount: number): boolean {
  if (cue.speaker !== previous.speaker || NEW_TURN.test(cue.text) || isSoundEvent(cue) || isSoundEvent(previous))
    return true;
  if (cue.opensParagraph !== undefined) return cue.opensParagraph || cueCount >= LENGTH.mostOutlinedCues;
  const pause = cue.start - previous.end;
  if (pause >= PAUSE.anywhere || length >= LENGTH.most || cueCount >= LENGTH.mostCues) return true;
  const mayEnd = pause >= PAUSE.afterSentence || length >= LENGTH.enough;
  return (mayEnd && SENTENCE_END.test(previous.text.slice(-4))) || directionOf(cue.text) !== directionOf(previous.text);
}

/** A chapter that starts in the first half of a cue goes before it. Anything else goes before the next to start. */
function precedes({ kind, at }: Insert, { start, end }: Cue): boolean {
  return at <= (kind === 'chapter' ? Math.min((start + end) / 2, start + 2) : start);
}

export function passagesOf(cues: readonly Cue[], inserts: readonly Insert[], asParagraphs: boolean): Passage[] {
  const waiting = inserts.toSorted((a, b) => a.at - b.at);
  const passages: Passage[] = [];
  let placed = 0;
  let length = 0;
  for (const [index, cue] of cues.entries()) {
    const firstDue = placed;
    while (placed < waiting.length && precedes(waiting[placed] as Insert, cue)) placed++;
    const open = passages.at(-1);
    const continues =
      asParagraphs &&
      open &&
      placed === firstDue &&
      !startsParagraph(cue, cues[index - 1] as Cue, length, index - open.from);
    length = (continues ? length : 0) + cue.text.length;
    if (continues) open.to++;
    else
      passages.push({
        from: index,
        to: index + 1,
        before: placed > firstDue ? waiting.slice(firstDue, placed) : undefined,
      });
  }
  const last = passages.at(-1);
  if (last && placed < waiting.length) last.after = waiting.slice(placed);
  return passages;
}

export function passageOfCue(passages: readonly Passage[], cue: number): number {
  return Math.max(0, countWhile(passages, ({ from }) => from <= cue) - 1);
}

/** The cues of another track that belong beside a passage: those whose middle is nearest to it. */
export function cuesBeside(cues: readonly Cue[], { from, to }: Passage, others: readonly Cue[]): Cue[] {
  const border = (index: number): number => {
    const [previous, next] = [cues[index - 1], cues[index]];
    if (!previous || !next) return previous ? others.length : 0;
    const time = (Math.min(previous.end, next.start) + next.start) / 2;
    return countWhile(others, ({ start, end }) => Math.min((start + end) / 2, start + 2) < time);
  };
  return others.slice(border(from), border(to));
}
