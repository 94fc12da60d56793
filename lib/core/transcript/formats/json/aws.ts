import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { type Fields, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { hasKey, type JsonReader, type JsonSource, Seconds, Speaker } from './source';

const Item = v.object({
  type: v.optional(v.string()),
  start_time: v.optional(Seconds),
  end_time: v.optional(Seconds),
  alternatives: v.tuple([v.object({ content: v.string() })]),
  speaker_label: Speaker,
  channel_label: Speaker,
});

export const aws: JsonReader = (source) => {
  const results = fieldsOf(source.root.results);
  if (!hasKey(results.items, 'alternatives') && !hasKey(results.transcripts, 'transcript')) return undefined;
  groupWords(tokensOf(source, results), source.collector);
  return recogniserResult('aws-transcribe-json', source.collector, results.language_code);
};

function* tokensOf(source: JsonSource, results: Fields): Generator<[Token, LineNumber]> {
  const speakers = speakersByStart(results);
  let previous: Token | undefined;
  for (const [item, line] of source.items(results.items, Item)) {
    const { start_time: start, end_time: end } = item;
    const text = item.alternatives[0].content;
    if (start !== undefined && end !== undefined) {
      previous = { start, end, text, speaker: item.speaker_label ?? speakers.get(start) ?? item.channel_label };
      yield [previous, line];
    } else if (previous && item.type === 'punctuation') yield [{ ...previous, start: previous.end, text }, line];
    else source.collector.warn('badTiming', line);
  }
}

/** Older jobs name the speakers in a list of their own. */
function speakersByStart(results: Fields): Map<number, string> {
  const speakers = new Map<number, string>();
  for (const segment of listOf(fieldsOf(results.speaker_labels).segments)) {
    for (const { start_time, speaker_label } of listOf(fieldsOf(segment).items).map(fieldsOf)) {
      if (typeof start_time === 'string' && typeof speaker_label === 'string') {
        speakers.set(Number(start_time), speaker_label);
      }
    }
  }
  return speakers;
}
