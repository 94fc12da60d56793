import * as v from 'valibot';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { hasKey, type JsonReader, Seconds, Speaker } from './source';

const Item = v.object({
  start: Seconds,
  end: Seconds,
  word: v.string(),
  punctuated_word: v.nullish(v.string()),
  speaker: Speaker,
});

export const deepgram: JsonReader = (source) => {
  const channels = listOf(fieldsOf(source.root.results).channels).map(fieldsOf);
  if (!hasKey(channels, 'alternatives')) return undefined;
  for (const [index, { alternatives }] of channels.entries()) {
    // Speakers are numbered within each channel, so the channel is what tells them apart.
    const channel = channels.length > 1 ? String(index) : undefined;
    const toToken = ({ start, end, word, punctuated_word, speaker }: v.InferOutput<typeof Item>): Token => ({
      start,
      end,
      text: punctuated_word ?? word,
      speaker: channel ?? speaker,
    });
    const { words } = fieldsOf(listOf(alternatives)[0]);
    groupWords(source.items(words, v.pipe(Item, v.transform(toToken))), source.collector);
  }
  return recogniserResult('deepgram-json', source.collector, channels[0]?.detected_language);
};
