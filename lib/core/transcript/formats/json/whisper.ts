import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { findWord, segmentCue } from '@/lib/core/transcript/recognised/segment';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { hasKey, type JsonReader, type JsonSource, Seconds, Speaker } from './source';
import { Confidence, WordEntries, WordEntry } from './word-entry';

const Segment = v.object({
  start: Seconds,
  end: Seconds,
  text: v.string(),
  speaker: Speaker,
  words: WordEntries,
  avg_logprob: Confidence,
});
/** OpenAI reports no confidence for words, and treats a segment whose `avg_logprob` is below this as failed. */
const FAILED_LOGPROB = -1;

/** Reads the output of Whisper, its API, whisper-timestamped and WhisperX, or a bare list of their words. */
export const whisper: JsonReader = (source) => {
  const { document, root, collector } = source;
  const words = hasKey(document, 'word') ? document : (root.words ?? root.word_segments);
  const isSilent = Array.isArray(root.segments) && root.text === '';
  if (hasKey(root.segments, 'text') || isSilent) readSegments(source, [...timedWords(source, root.words)]);
  else if (hasKey(words, 'start')) groupWords(punctuated(timedWords(source, words), root.text), collector);
  else return undefined;
  const isWhisperX =
    'word_segments' in root || listOf(root.segments).some((segment) => hasKey(fieldsOf(segment).words, 'score'));
  return recogniserResult(isWhisperX ? 'whisperx-json' : 'whisper-json', collector, root.language);
};

/** The API lists words separately from segments. Each word goes to the segment that contains its midpoint. */
function readSegments(source: JsonSource, separateWords: readonly [Token, LineNumber][]): void {
  const middles = separateWords.map(([{ start, end }]) => (start + end) / 2);
  let next = 0;
  for (const [segment, line] of source.items(source.root.segments, Segment)) {
    const first = next;
    while ((middles[next] ?? Infinity) <= segment.end) next++;
    const words = segment.words.length > 0 ? segment.words : separateWords.slice(first, next).map(([word]) => word);
    const hasFailed = (segment.avg_logprob ?? 0) < FAILED_LOGPROB;
    const marked = hasFailed ? words.map((word) => ({ ...word, isDoubtful: true as const })) : words;
    source.collector.add(segmentCue({ ...segment, words: marked }), line);
  }
}

/** A word without times is placed where the word before it ends. */
function* timedWords(source: JsonSource, list: unknown): Generator<[Token, LineNumber]> {
  let previous: Token = { start: 0, end: 0, text: '' };
  for (const [word, line] of source.items(list, WordEntry)) {
    const start = word.start ?? previous.end;
    previous = { ...word, start, end: word.end ?? start, speaker: word.speaker ?? previous.speaker };
    yield [previous, line];
  }
}

/** Copies punctuation from the API's full text to its words, which have none. */
function* punctuated(words: Iterable<[Token, LineNumber]>, fullText: unknown): Generator<[Token, LineNumber]> {
  const text = typeof fullText === 'string' ? fullText : '';
  let from = 0;
  for (const [word, line] of words) {
    const bare = word.text.trim();
    const offset = findWord(text, bare, from);
    if (offset !== undefined) from = offset + bare.length;
    const punctuation =
      offset === undefined ? '' : (/^[.,!?;:…、。，！？]+/.exec(text.slice(from, from + 3))?.[0] ?? '');
    from += punctuation.length;
    // Punctuation that is listed as a word of its own is skipped, since it was appended to the word before.
    if (offset !== undefined || !text || /[\p{L}\p{N}]/u.test(bare))
      yield [{ ...word, text: bare + punctuation }, line];
  }
}
