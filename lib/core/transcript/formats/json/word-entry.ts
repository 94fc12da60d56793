import * as v from 'valibot';
import { Seconds, Speaker } from './source';

const Time = v.fallback(v.nullish(Seconds), undefined);

/** Below this confidence, a word is more likely wrong than right. */
const MIN_CONFIDENCE = 0.5;

export const Confidence = v.fallback(v.nullish(v.number()), undefined);

export function doubtOf(confidence: number | null | undefined): { isDoubtful?: true } {
  return (confidence ?? 1) < MIN_CONFIDENCE ? { isDoubtful: true } : {};
}

/** A word in a segment. Its text is under `word` or `text`, and its times may be missing. */
export const WordEntry = v.pipe(
  v.object({
    word: v.optional(v.string()),
    text: v.optional(v.string()),
    start: Time,
    end: Time,
    speaker: Speaker,
    probability: Confidence,
    confidence: Confidence,
  }),
  v.transform(({ word, text, start, end, speaker, probability, confidence }) => ({
    text: word ?? text ?? '',
    start,
    end,
    speaker,
    ...doubtOf(probability ?? confidence),
  })),
);

/** Falls back to no words, so that a segment with damaged words keeps its text. */
export const WordEntries = v.fallback(v.nullish(v.array(WordEntry), []), []);
