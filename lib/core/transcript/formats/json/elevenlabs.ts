import * as v from 'valibot';
import { groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { type JsonReader, Seconds, Speaker } from './source';

const TYPES: readonly unknown[] = ['word', 'spacing', 'audio_event'];

const Item = v.pipe(
  v.object({ start: Seconds, end: Seconds, text: v.string(), type: v.optional(v.string()), speaker_id: Speaker }),
  v.transform(
    ({ type, speaker_id, ...word }): Token => ({ ...word, speaker: speaker_id, isEvent: type === 'audio_event' }),
  ),
);

export const elevenLabs: JsonReader = (source) => {
  const { document, root, collector } = source;
  // A recording with several channels has a transcript for each.
  const channels = listOf(root.transcripts ?? [root]).map(fieldsOf);
  const lists = Array.isArray(document) ? [document] : channels.map(({ words }) => listOf(words));
  if (!lists.some((list) => list.some((item) => TYPES.includes(fieldsOf(item).type)))) return undefined;
  for (const list of lists) groupWords(source.items(list, Item), collector);
  return recogniserResult('elevenlabs-json', collector, channels[0]?.language_code);
};
