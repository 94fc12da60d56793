import { LIMITS } from '@/lib/core/util/limits';
import type { Collector } from '../collector';
import { refuse } from '../refuse';
import { marksOf, type TimeMark } from './marks';
import type { SpeakerText } from './names';

/** YouTube spells out each time for screen readers, and that text is copied with the transcript. */
const SPOKEN_TIME = /^(?:\d+ (?:hour|minute|second)s?(?:, |$)){1,3}$/;
/** A transcript begins near the start of its media. A timetable does not. */
const EARLY_SECONDS = 120;

/** Returns the passages of a text with typed times, or undefined if the text only mentions times. */
export function timedPassages(lines: readonly string[], collector: Collector): SpeakerText[] | undefined {
  const passages: (SpeakerText & TimeMark)[] = [];
  const preamble: string[] = [];
  let nonBlankLines = 0;
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim();
    if (!line || isCounter(line, lines[index + 1])) continue;
    nonBlankLines++;
    collector.advance(index, lines.length * 2);
    const marks = marksOf(line);
    for (const mark of marks) passages.push({ ...mark, line: index + 1 });
    if (passages.length > LIMITS.cues) refuse('tooManyCues');
    if (marks.length > 0) continue;
    const current = passages.at(-1);
    if (!current) preamble.push(line);
    else if (current.text) current.text += `\n${line}`;
    else if (!SPOKEN_TIME.test(line)) current.text = line;
  }
  if (!isTranscript(passages, preamble.length, nonBlankLines)) return undefined;
  if (preamble.length > 0) collector.warn('untimedStart', passages[0]?.line ?? 1);
  collector.note(preamble.join('\n'));
  return passages;
}

/** Whether a line is the number above a time range, in what was an SRT file before it lost its arrows. */
function isCounter(line: string, next = ''): boolean {
  return /^\d+$/.test(line) && Number.isFinite(marksOf(next.trim())[0]?.end);
}

function isTranscript(marks: readonly TimeMark[], preambleLines: number, lineCount: number): boolean {
  const [first] = marks;
  if (!first || marks.every(({ text }) => !text)) return false;
  const isEarly = first.start < EARLY_SECONDS;
  if (marks.length === 1) return preambleLines === 0 && (isEarly || !first.isAmbiguous);
  const backwards = marks.filter(({ start }, index) => start < (marks[index - 1]?.start ?? 0)).length;
  if (backwards * 3 > marks.length || preambleLines > Math.max(10, lineCount / 2)) return false;
  return isEarly || !marks.every(({ isAmbiguous }) => isAmbiguous) || marks.length * 3 >= lineCount * 2;
}
