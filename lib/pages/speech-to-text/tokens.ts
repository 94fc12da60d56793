/** A recogniser's answer as single words, which can be trimmed at a join and grouped into cues anew. */

import { wordRanges } from '@/lib/core/passages/word-ranges';
import { Collector } from '@/lib/core/transcript/collector';
import type { Cue } from '@/lib/core/transcript/model';
import { isUnspaced } from '@/lib/core/transcript/plain-text';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';

export interface Heard extends Token {
  /** The server gave only its segment's times. */
  isGuess?: boolean;
}

const NOTHING_SAID = /^\[(BLANK_AUDIO|_\w+_?)\]$/;

function guessedTokens({ start, end, text, speaker }: Cue): Heard[] {
  const timeAt = (offset: number): number => start + ((end - start) * offset) / text.length;
  return [...text.matchAll(isUnspaced(text) ? /\S[\p{P}\p{M}]*/gu : /\S+/g)].map(({ 0: word, index }) => ({
    start: timeAt(index),
    end: timeAt(index + word.length),
    text: word,
    speaker,
    isGuess: true,
  }));
}

/** Each has its punctuation. whisper.cpp lists parts of words, which are put together. */
export function tokensOf(cue: Cue): Heard[] {
  const ranges = wordRanges(cue);
  if (ranges.length === 0) return guessedTokens(cue);
  const tokens: (Heard & { from: number })[] = [];
  for (const [at, { word, from }] of ranges.entries()) {
    const between = cue.text.slice(ranges[at - 1]?.to ?? 0, from);
    const last = tokens.at(-1);
    if (last && !/\s/.test(between) && !isUnspaced(word.text)) {
      last.end = word.end;
      last.isDoubtful ||= /[\p{L}\p{N}]/u.test(word.text) ? word.isDoubtful : undefined;
    } else {
      // An opening quote goes with the word that follows it.
      tokens.push({
        ...word,
        speaker: cue.speaker,
        from: last ? from - (/\s(\S*)$/.exec(between)?.[1]?.length ?? 0) : 0,
      });
    }
  }
  return tokens.map(({ from, ...token }, at) => ({
    ...token,
    text: cue.text.slice(from, tokens[at + 1]?.from).trim(),
  }));
}

/** Times are those of the audio that was sent. */
export async function heardIn(answer: object): Promise<{ tokens: Heard[]; language?: string }> {
  const { text, segments, words } = fieldsOf(answer);
  if (listOf(segments).length + listOf(words).length === 0) {
    const isEmpty = typeof text === 'string' ? text.trim() === '' : Array.isArray(segments ?? words);
    if (isEmpty) return { tokens: [] };
    throw new Failure(typeof text === 'string' ? 'answerLacksTimes' : 'malformedAnswer');
  }
  try {
    const bytes = new TextEncoder().encode(JSON.stringify(answer));
    const { cues, language, warnings } = await parseBytes(bytes, { isPart: true, encoding: 'utf-8' });
    // To keep the rest would leave a hole that nobody knows of.
    if (warnings.some(({ code }) => code === 'badTiming' || code === 'skippedBlock'))
      throw new Failure('malformedAnswer');
    return { tokens: cues.filter((cue) => !NOTHING_SAID.test(cue.text)).flatMap(tokensOf), language };
  } catch (error) {
    if (faultOf(error).code === 'noCues' && typeof text === 'string' && !text.trim()) return { tokens: [] };
    throw new Failure('malformedAnswer');
  }
}

export function cuesOf(tokens: readonly Heard[]): Cue[] {
  const found = new Collector();
  groupWords(
    tokens.map((token): [Token, number] => [token, 1]),
    found,
  );
  return tokens.some(({ isGuess }) => isGuess) ? found.cues.map(({ words: _, ...cue }) => cue) : found.cues;
}
