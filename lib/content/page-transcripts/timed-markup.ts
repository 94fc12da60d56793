/** Reads transcripts that a page holds as marked-up text. */
import { gapBetween } from '@/lib/core/passages/join-text';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Cue, Word } from '@/lib/core/transcript/model';

/** Able Player's spans, the cues of `<media-transcript>`, and hyperaudio's words. */
export const TIMED_MARKUP = 'span[data-start],media-cue,[data-m]:is(span,a)';

const LAST_CUE_SECONDS = 5;
const MAX_WORDS_PER_CUE = 20;

const textOf = (element: Element): string => (element.textContent ?? '').replace(/\s+/g, ' ').trim();

function timeOf(element: Element, ...names: string[]): number | undefined {
  const value = names.map((name) => element.getAttribute(name)).find((attribute) => attribute !== null);
  return value ? parseTypedTime(value) : undefined;
}

export function isTimed(element: Element): boolean {
  return element.localName === 'media-cue' || timeOf(element, 'data-start', 'data-m') !== undefined;
}

function cuesOfSpans(spans: readonly Element[]): Cue[] {
  const starts = spans.map((span) => timeOf(span, 'data-start', 'start') ?? 0);
  return spans.map((span, index) => {
    const start = starts[index] ?? 0;
    const copy = span.cloneNode(true) as Element;
    // `<media-cue timestamp>` shows its time inside itself, and Able Player labels descriptions for screen readers.
    for (const extra of copy.querySelectorAll('time,.able-hidden')) extra.remove();
    return {
      start,
      end: timeOf(span, 'data-end', 'end') ?? starts[index + 1] ?? start + LAST_CUE_SECONDS,
      text: textOf(copy),
    };
  });
}

/** Groups timed words into cues. A cue ends with its paragraph or its sentence. */
function cuesOfWords(spans: readonly Element[]): Cue[] {
  const cues: (Cue & { words: Word[] })[] = [];
  let speaker: string | undefined;
  let paragraph: Element | null = null;
  for (const [index, span] of spans.entries()) {
    const text = textOf(span);
    if (span.classList.contains('speaker')) speaker = text.replace(/^\[|\]$|:$/g, '');
    if (!text || span.classList.contains('speaker')) continue;
    const start = (timeOf(span, 'data-m') ?? 0) / 1000;
    const duration = (timeOf(span, 'data-d') ?? 0) / 1000;
    const nextStart = (timeOf(spans[index + 1] ?? span, 'data-m') ?? 0) / 1000;
    const word = { start, end: duration ? start + duration : Math.max(nextStart, start + 0.3), text };
    const lastCue = cues.at(-1);
    const continues =
      lastCue &&
      span.parentElement === paragraph &&
      lastCue.speaker === speaker &&
      lastCue.words.length < MAX_WORDS_PER_CUE &&
      !/[.!?。！？]$/.test(lastCue.text);
    if (continues)
      Object.assign(lastCue, {
        end: word.end,
        text: lastCue.text + gapBetween(lastCue.text, text) + text,
        words: [...lastCue.words, word],
      });
    else cues.push({ ...word, speaker, words: [word] });
    paragraph = span.parentElement;
  }
  return cues;
}

export function cuesOfMarkup(spans: readonly Element[]): Cue[] {
  return (spans[0]?.hasAttribute('data-m') ? cuesOfWords(spans) : cuesOfSpans(spans)).filter(({ text }) => text);
}
