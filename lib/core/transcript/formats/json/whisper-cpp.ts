import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { isUnspaced } from '@/lib/core/transcript/plain-text';
import { areWords, groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { hasKey, type JsonReader, SecondsFromMs, Speaker } from './source';

const TimedText = v.object({ offsets: v.object({ from: SecondsFromMs, to: SecondsFromMs }), text: v.string() });
const Segment = v.object({ ...TimedText.entries, speaker: Speaker, tokens: v.fallback(v.array(TimedText), []) });

/** Special tokens such as `[_BEG_]` and `[_TT_150]`. */
const CONTROL_TOKEN = /^\[_\w+\]$/;

export const whisperCpp: JsonReader = (source) => {
  const { root, collector } = source;
  if (!hasKey(root.transcription, 'offsets')) return undefined;
  const segments = [...source.items(root.transcription, Segment)];
  const tokens = segments.map(([segment, line]): [Token, LineNumber] => [toToken(segment), line]);
  if (areWords(tokens)) groupWords(joinTokens(tokens), collector);
  else {
    for (const [segment, line] of segments) {
      const words = joinTokens(segment.tokens.map((token) => [toToken(token), line])).map(([word]) => word);
      collector.add(segmentCue({ ...toToken(segment), words }), line);
    }
  }
  return recogniserResult('whispercpp-json', collector, fieldsOf(root.result).language);
};

function toToken({ offsets, text, speaker }: v.InferOutput<typeof TimedText> & Pick<Token, 'speaker'>): Token {
  return { start: offsets.from, end: offsets.to, text, speaker };
}

/** Joins sub-word tokens into words. A token begins a word if it has a leading space or its script has no spaces. */
function joinTokens(tokens: readonly [Token, LineNumber][]): [Token, LineNumber][] {
  const words: [Token, LineNumber][] = [];
  for (const [token, line] of tokens) {
    if (!token.text || CONTROL_TOKEN.test(token.text)) continue;
    const word = words.at(-1)?.[0];
    if (!word || /^\s/.test(token.text) || isUnspaced(token.text)) words.push([token, line]);
    else {
      word.text += token.text;
      word.end = token.end;
    }
  }
  return words;
}
