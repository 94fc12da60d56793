import * as v from 'valibot';
import type { LineNumber } from '@/lib/core/transcript/collector';
import { areWords, groupWords, type Token } from '@/lib/core/transcript/recognised/group-words';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { nameSpeakers } from '@/lib/core/transcript/recognised/speakers';
import { hasKey, type JsonReader, Seconds, Speaker } from './source';

const Item = v.object({ startTime: Seconds, endTime: Seconds, body: v.string(), speaker: Speaker });

export const podcast: JsonReader = (source) => {
  const { root, collector } = source;
  if (!hasKey(root.segments, 'body')) return undefined;
  const segments: [Token, LineNumber][] = [];
  let speaker: string | undefined;
  for (const [item, line] of source.items(root.segments, Item)) {
    // Some podcast services name the speaker only at a change.
    speaker = item.speaker || speaker;
    segments.push([{ start: item.startTime, end: item.endTime, text: item.body, speaker }, line]);
  }
  if (areWords(segments)) groupWords(segments, collector);
  else for (const [segment, line] of segments) collector.add(segmentCue(segment), line);
  return { format: 'podcast-json', cues: nameSpeakers(collector.cues) };
};
