import * as v from 'valibot';
import { groupWords } from '@/lib/core/transcript/recognised/group-words';
import { recogniserResult } from '@/lib/core/transcript/recognised/result';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { type JsonReader, SecondsFromMs, Speaker } from './source';
import { Confidence, doubtOf } from './word-entry';

const SIGNATURE_KEYS = ['audio_url', 'audio_duration', 'acoustic_model', 'language_model'];

const Times = { start: SecondsFromMs, end: SecondsFromMs };
const Item = v.pipe(
  v.object({ ...Times, text: v.string(), speaker: Speaker, confidence: Confidence }),
  v.transform(({ confidence, ...item }) => ({ ...item, ...doubtOf(confidence) })),
);
const Chapter = v.object({ ...Times, headline: v.string() });

export const assemblyAiJson: JsonReader = (source) => {
  const { document, root, collector } = source;
  const items = [root.words, root.utterances, document].map(listOf).find((list) => list.length > 0);
  if (!items || !(SIGNATURE_KEYS.some((key) => key in root) || isInMilliseconds(items[0]))) return undefined;
  groupWords(source.items(items, Item), collector);
  const chapters = [...source.items(root.chapters, Chapter)].flatMap(
    ([chapter]) => segmentCue({ ...chapter, text: chapter.headline }) ?? [],
  );
  return { ...recogniserResult('assemblyai-json', collector, root.language_code), chapters };
};

/** People also save the list of words alone. It is recognised by integer times too far apart to be seconds. */
function isInMilliseconds(item: unknown): boolean {
  const { start, end, confidence } = fieldsOf(item);
  return confidence !== undefined && [start, end].every(Number.isInteger) && Number(end) - Number(start) >= 40;
}
