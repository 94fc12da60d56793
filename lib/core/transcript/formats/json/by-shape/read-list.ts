/** Turns a judged list's items into cues. */

import type { Collector, LineNumber } from '@/lib/core/transcript/collector';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { endAtNextStart } from '@/lib/core/transcript/cue-times';
import type { Cue } from '@/lib/core/transcript/model';
import { areWords, groupWords } from '@/lib/core/transcript/recognised/group-words';
import { type Segment, segmentCue } from '@/lib/core/transcript/recognised/segment';
import { nameSpeakers } from '@/lib/core/transcript/recognised/speakers';
import { listOf } from '@/lib/core/util/untrusted';
import type { JsonSource } from '../source';
import { type Columns, columnsOf, textIn, valueAt } from './columns';
import { type JudgedList, spanOfItem } from './timed-list';

type Line = Segment & { text: string };

function lineOf(item: unknown, columns: Columns, perSecond: number): Line | undefined {
  const span = spanOfItem(item, columns, perSecond);
  if (!span) return undefined;
  const text = textIn(valueAt(item, columns.text)).replace(/<br ?\/?>/gi, '\n');
  return { ...span, text, speaker: textIn(valueAt(item, columns.speaker)) || undefined };
}

function timedWordsOf(item: unknown, { columns, perSecond }: JudgedList): Line[] {
  const words = listOf(valueAt(item, columns.words));
  const wordColumns = columnsOf(words.slice(0, 1));
  return wordColumns ? words.flatMap((word) => lineOf(word, wordColumns, perSecond) ?? []) : [];
}

/** Text with tags or entities is read as WebVTT's, which covers the HTML that captions have. */
function cueOf(line: Line): Cue | undefined {
  if (!/<\/\w+>|&#?\w+;/.test(line.text)) return segmentCue(line);
  const cue = cueFrom(line, line.text);
  return cue && line.speaker ? { ...cue, speaker: line.speaker } : cue;
}

export function readList(list: JudgedList, source: JsonSource, collector: Collector): Cue[] {
  const lines: [Line, LineNumber][] = [];
  for (const part of list.parts) {
    for (const [index, item] of part.entries()) {
      const lineNumber = (): number => source.lineOf(part, index);
      const line = lineOf(item, list.columns, list.perSecond);
      if (line) lines.push([{ ...line, words: timedWordsOf(item, list) }, lineNumber]);
      else collector.warn('badTiming', lineNumber);
    }
  }
  if (list.kind === 'speech' && areWords(lines)) groupWords(lines, collector);
  else for (const [line, lineNumber] of lines) collector.add(cueOf(line), lineNumber);
  endAtNextStart(collector.cues);
  return nameSpeakers(collector.cues);
}
