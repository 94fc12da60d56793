import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recognised } from '@/lib/core/transcript/recognised/recognised';
import { findWord, segmentCue } from '@/lib/core/transcript/recognised/segment';
import { fieldsOf, hasKey, type JsonReader, type JsonSource, listOf, Seconds, Speaker } from './source';
import { Confidence, WordEntries, WordEntry } from './word-entry';

const Segment = v.object({
  start: Seconds,
  end: Seconds,
  text: v.string(),
  speaker: Speaker,
  words: WordEntries,
  avg_logprob: Confidence,
});
/** OpenAI gives no figure for a word, and takes a segment below this one for a failure. */
const FAILED_LOGPROB = -1;

/** Whisper, its API, whisper-timestamped and WhisperX. Also a list of such words on its own. */
export const whisper: JsonReader = (source) => {
  const { document, root, found } = source;
  const words = hasKey(document, 'word') ? document : (root.words ?? root.word_segments);
  const isSilent = Array.isArray(root.segments) && root.text === '';
  if (hasKey(root.segments, 'text') || isSilent) readSegments(source, [...timedWords(source, root.words)]);
  else if (hasKey(words, 'start')) groupWords(punctuated(timedWords(source, words), root.text), found);
  else return undefined;
  const isWhisperX =
    'word_segments' in root || listOf(root.segments).some((segment) => hasKey(fieldsOf(segment).words, 'score'));
  return recognised(isWhisperX ? 'whisperx-json' : 'whisper-json', found, root.language);
};

/** The API lists the words apart from the segments. Each goes to the segment that holds its middle. */
function readSegments(source: JsonSource, apart: readonly [Token, LineNumber][]): void {
  const middles = apart.map(([{ start, end }]) => (start + end) / 2);
  let next = 0;
  for (const [segment, line] of source.items(source.root.segments, Segment)) {
    const first = next;
    while ((middles[next] ?? Infinity) <= segment.end) next++;
    const words = segment.words.length > 0 ? segment.words : apart.slice(first, next).map(([word]) => word);
    const hasFailed = (segment.avg_logprob ?? 0) < FAILED_LOGPROB;
    const marked = hasFailed ? words.map((word) => ({ ...word, isDoubtful: true as const })) : words;
    source.found.add(segmentCue({ ...segment, words: marked }), line);
  }
}

/** A word without times takes the moment at which the word before it ends. */
function* timedWords(source: JsonSource, list: unknown): Generator<[Token, LineNumber]> {
  let previous: Token = { start: 0, end: 0, text: '' };
  for (const [word, line] of source.items(list, WordEntry)) {
    const start = word.start ?? previous.end;
    previous = { ...word, start, end: word.end ?? start, speaker: word.speaker ?? previous.speaker };
    yield [previous, line];
  }
}

/** The API's words have no punctuation, but its full text has. */
function* punctuated(words: Iterable<[Token, LineNumber]>, fullText: unknown): Generator<[Token, LineNumber]> {
  const text = typeof fullText === 'string' ? fullText : '';
  let from = 0;
  for (const [word, line] of words) {
    const bare = word.text.trim();
    const offset = findWord(text, bare, from);
    if (offset !== undefined) from = offset + bare.length;
    const marks = offset === undefined ? '' : (/^[.,!?;:…、。，！？]+/.exec(text.slice(from, from + 3))?.[0] ?? '');
    from += marks.length;
    // Punctuation that is listed as a word of its own has come with the word before.
    if (offset !== undefined || !text || /[\p{L}\p{N}]/u.test(bare)) yield [{ ...word, text: bare + marks }, line];
  }
}
