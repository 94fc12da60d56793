/** A recogniser's response as single words, which can be trimmed at a join and regrouped into cues. */

import { wordRanges } from '@/lib/core/passages/word-ranges';
import { Collector } from '@/lib/core/transcript/collector';
import type { Cue } from '@/lib/core/transcript/model';
import { isUnspaced } from '@/lib/core/transcript/plain-text';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';

export interface RecognisedToken extends Token {
  /** The word's times are interpolated, because the server returned only the segment's times. */
  isGuess?: boolean;
}

const NOTHING_SAID = /^\[(BLANK_AUDIO|_\w+_?)\]$/;

function guessedTokens({ start, end, text, speaker }: Cue): RecognisedToken[] {
  const timeAt = (offset: number): number => start + ((end - start) * offset) / text.length;
  return [...text.matchAll(isUnspaced(text) ? /\S[\p{P}\p{M}]*/gu : /\S+/g)].map(({ 0: word, index }) => ({
    start: timeAt(index),
    end: timeAt(index + word.length),
    text: word,
    speaker,
    isGuess: true,
  }));
}

/** Splits a cue into words, each with its punctuation. whisper.cpp lists parts of words, which are joined. */
export function tokensOf(cue: Cue): RecognisedToken[] {
  const ranges = wordRanges(cue);
  if (ranges.length === 0) return guessedTokens(cue);
  const tokens: (RecognisedToken & { from: number })[] = [];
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

/** The tokens' times count from the start of the audio that was sent. */
export async function parseResponse(response: object): Promise<{ tokens: RecognisedToken[]; language?: string }> {
  const { text, segments, words } = fieldsOf(response);
  if (listOf(segments).length + listOf(words).length === 0) {
    const isEmpty = typeof text === 'string' ? text.trim() === '' : Array.isArray(segments ?? words);
    if (isEmpty) return { tokens: [] };
    throw new Failure(typeof text === 'string' ? 'answerLacksTimes' : 'malformedAnswer');
  }
  try {
    const bytes = new TextEncoder().encode(JSON.stringify(response));
    const { cues, language, warnings } = await parseBytes(bytes, { isPart: true, encoding: 'utf-8' });
    // Keeping the rest of the response would leave a hole that nobody knows about.
    if (warnings.some(({ code }) => code === 'badTiming' || code === 'skippedBlock'))
      throw new Failure('malformedAnswer');
    return { tokens: cues.filter((cue) => !NOTHING_SAID.test(cue.text)).flatMap(tokensOf), language };
  } catch (error) {
    if (faultOf(error).code === 'noCues' && typeof text === 'string' && !text.trim()) return { tokens: [] };
    throw new Failure('malformedAnswer');
  }
}

export function cuesOf(tokens: readonly RecognisedToken[]): Cue[] {
  const collector = new Collector();
  groupWords(
    tokens.map((token): [Token, number] => [token, 1]),
    collector,
  );
  return tokens.some(({ isGuess }) => isGuess) ? collector.cues.map(({ words: _, ...cue }) => cue) : collector.cues;
}
