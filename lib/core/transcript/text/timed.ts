import { LIMITS } from '@/lib/core/util/limits';
import type { Collector } from '../collector';
import { refuse } from '../refuse';
import { marksOf, type TimeMark } from './marks';
import type { SpeakerText } from './names';

/** YouTube spells each time out for screen readers, and that is copied along. */
const SPOKEN_TIME = /^(?:\d+ (?:hour|minute|second)s?(?:, |$)){1,3}$/;
/** A transcript begins near the start of its media. A timetable does not. */
const EARLY_SECONDS = 120;

/** The passages of a text with typed times, or undefined where times are only mentioned in it. */
export function timedPassages(lines: readonly string[], found: Collector): SpeakerText[] | undefined {
  const passages: (SpeakerText & TimeMark)[] = [];
  const preamble: string[] = [];
  let filled = 0;
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim();
    if (!line || isCounter(line, lines[index + 1])) continue;
    filled++;
    found.advance(index, lines.length * 2);
    const marks = marksOf(line);
    for (const mark of marks) passages.push({ ...mark, line: index + 1 });
    if (passages.length > LIMITS.cues) refuse('tooManyCues');
    if (marks.length > 0) continue;
    const open = passages.at(-1);
    if (!open) preamble.push(line);
    else if (open.text) open.text += `\n${line}`;
    else if (!SPOKEN_TIME.test(line)) open.text = line;
  }
  if (!isTranscript(passages, preamble.length, filled)) return undefined;
  if (preamble.length > 0) found.warn('untimedStart', passages[0]?.line ?? 1);
  found.note(preamble.join('\n'));
  return passages;
}

/** The number above a range, in what was an SRT file before it lost its arrows. */
function isCounter(line: string, next = ''): boolean {
  return /^\d+$/.test(line) && Number.isFinite(marksOf(next.trim())[0]?.end);
}

function isTranscript(marks: readonly TimeMark[], preambleLines: number, lines: number): boolean {
  const [first] = marks;
  if (!first || marks.every(({ text }) => !text)) return false;
  const isEarly = first.start < EARLY_SECONDS;
  if (marks.length === 1) return preambleLines === 0 && (isEarly || !first.isDoubtful);
  const backwards = marks.filter(({ start }, index) => start < (marks[index - 1]?.start ?? 0)).length;
  if (backwards * 3 > marks.length || preambleLines > Math.max(10, lines / 2)) return false;
  return isEarly || !marks.every(({ isDoubtful }) => isDoubtful) || marks.length * 3 >= lines * 2;
}
