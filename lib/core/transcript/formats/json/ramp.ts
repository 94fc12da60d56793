import * as v from 'valibot';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { nameSpeakers } from '@/lib/core/transcript/recognised/speakers';
import { hasKey, type JsonReader, Seconds, Speaker } from './source';

const Turn = v.object({ speaker: Speaker, spans: v.custom<unknown[]>(Array.isArray) });
const Item = v.object({ begin: Seconds, end: Seconds, text: v.string() });

export const ramp: JsonReader = (source) => {
  const { document, collector } = source;
  if (!hasKey(document, 'spans')) return undefined;
  for (const [{ speaker, spans }] of source.items(document, Turn)) {
    for (const [{ begin, end, text }, line] of source.items(spans, Item)) {
      collector.add(segmentCue({ start: begin, end, text, speaker }), line);
    }
  }
  return { format: 'ramp-json', cues: nameSpeakers(collector.cues) };
};
