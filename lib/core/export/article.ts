import { runningText } from '@/lib/core/passages/join-text';
import { type Insert, passagesOf } from '@/lib/core/passages/passages';
import type { Cue } from '@/lib/core/transcript/model';

/** A transcript as it is shown, corrections and timing included. */
export interface Article {
  title: string;
  language: string;
  cues: readonly Cue[];
  inserts: readonly Insert[];
  untimed: boolean;
  /** Returns a web URL that opens the media at a time, or undefined where there is none. */
  linkTo(time: number): string | undefined;
  /** Texts in the user's language: the labels of a description and a note, and a line on the transcript's origin. */
  words: { language: string; description: string; note: string; origin: string };
}

export interface Paragraph {
  kind: 'speech';
  at: number;
  /** Set only where the speaker changes. */
  speaker?: string;
  text: string;
}

/** Returns the paragraphs and inserts that the text formats are made of, in reading order. */
export function partsOf({
  cues,
  inserts,
  untimed,
}: Pick<Article, 'cues' | 'inserts' | 'untimed'>): (Paragraph | Insert)[] {
  return passagesOf(cues, inserts, !untimed).flatMap(({ from, to, before = [], after = [] }) => {
    const { start, speaker } = cues[from] as Cue;
    const text = runningText(cues.slice(from, to).map((cue) => cue.text));
    const paragraph: Paragraph = {
      kind: 'speech',
      at: start,
      text,
      speaker: speaker === cues[from - 1]?.speaker ? undefined : speaker,
    };
    return [...before, paragraph, ...after];
  });
}

export function labelOfPart(part: Paragraph | Insert, { words }: Article): string | undefined {
  if (part.kind === 'speech') return part.speaker;
  return part.kind === 'chapter' ? undefined : words[part.kind];
}
