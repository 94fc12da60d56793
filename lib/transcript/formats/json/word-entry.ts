import * as v from 'valibot';
import { Seconds, Speaker } from './source';

const Time = v.fallback(v.nullish(Seconds), undefined);

/** A word in a segment. Its text is under `word` or `text`, and its times may be missing. */
export const WordEntry = v.pipe(
  v.object({ word: v.optional(v.string()), text: v.optional(v.string()), start: Time, end: Time, speaker: Speaker }),
  v.transform(({ word, text, start, end, speaker }) => ({ text: word ?? text ?? '', start, end, speaker })),
);

/** Damaged word times do not cost a segment its text. */
export const WordEntries = v.fallback(v.nullish(v.array(WordEntry), []), []);
