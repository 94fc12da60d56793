import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { isUnspaced } from '@/lib/core/transcript/plain-text';
import { areWords, groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recognised } from '@/lib/core/transcript/recognised/recognised';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { fieldsOf, hasKey, type JsonReader, SecondsFromMs, Speaker } from './source';

const Piece = v.object({ offsets: v.object({ from: SecondsFromMs, to: SecondsFromMs }), text: v.string() });
const Segment = v.object({ ...Piece.entries, speaker: Speaker, tokens: v.fallback(v.array(Piece), []) });

/** Marks such as `[_BEG_]` and `[_TT_150]`. */
const CONTROL_TOKEN = /^\[_\w+\]$/;

export const whisperCpp: JsonReader = (source) => {
  const { root, found } = source;
  if (!hasKey(root.transcription, 'offsets')) return undefined;
  const segments = [...source.items(root.transcription, Segment)];
  const pieces = segments.map(([segment, line]): [Token, LineNumber] => [toToken(segment), line]);
  if (areWords(pieces)) groupWords(joinPieces(pieces), found);
  else {
    for (const [segment, line] of segments) {
      const words = joinPieces(segment.tokens.map((token) => [toToken(token), line])).map(([word]) => word);
      found.add(segmentCue({ ...toToken(segment), words }), line);
    }
  }
  return recognised('whispercpp-json', found, fieldsOf(root.result).language);
};

function toToken({ offsets, text, speaker }: v.InferOutput<typeof Piece> & Pick<Token, 'speaker'>): Token {
  return { start: offsets.from, end: offsets.to, text, speaker };
}

/** A token is a piece of a word. A space before it begins the next, and so does a script without spaces. */
function joinPieces(pieces: readonly [Token, LineNumber][]): [Token, LineNumber][] {
  const words: [Token, LineNumber][] = [];
  for (const [piece, line] of pieces) {
    if (!piece.text || CONTROL_TOKEN.test(piece.text)) continue;
    const word = words.at(-1)?.[0];
    if (!word || /^\s/.test(piece.text) || isUnspaced(piece.text)) words.push([piece, line]);
    else Object.assign(word, { text: word.text + piece.text, end: piece.end });
  }
  return words;
}
