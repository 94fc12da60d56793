import * as v from 'valibot';
import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import { languageTag } from '@/lib/core/transcript/language';
import { segmentCue } from '@/lib/core/transcript/recognised/segment';
import { nameSpeakers } from '@/lib/core/transcript/recognised/speakers';
import { roundToThousandths } from '@/lib/core/util/numbers';
import { fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { hasKey, type JsonReader, Seconds, Speaker } from './source';
import { WordEntries } from './word-entry';

const Untimed = v.object({ text: v.string(), speaker: Speaker });
const Timed = v.object({
  ...Untimed.entries,
  start: Seconds,
  end: v.nullish(Seconds),
  duration: v.nullish(Seconds),
  words: WordEntries,
});

/** A bare list of `{start, end, text}`, or Sidecue's own output, which has that list under `cues`. */
export const cueList: JsonReader = (source) => {
  const { document, root, collector } = source;
  const isBare = Array.isArray(document);
  const list = isBare ? document : root.cues;
  if (!hasKey(list, 'text') || !hasKey(list, 'start')) return undefined;
  const common = { format: isBare ? 'json' : 'sidecue-json', language: languageTag(root.language) } as const;
  if (listOf(list).every((item) => fieldsOf(item).start === null)) {
    for (const [item, line] of source.items(list, Untimed))
      collector.add(segmentCue({ ...item, start: 0, end: 0 }), line);
    return { ...common, cues: collector.cues, untimed: true };
  }
  for (const [item, line] of source.items(list, Timed)) {
    const end = item.end ?? roundToThousandths(item.start + (item.duration ?? Infinity));
    collector.add(segmentCue({ ...item, end }), line);
  }
  endAtNextStart(collector.cues);
  return { ...common, cues: isBare ? nameSpeakers(collector.cues) : collector.cues };
};
