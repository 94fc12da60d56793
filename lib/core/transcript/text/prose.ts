import { LIMITS } from '@/lib/core/util/limits';
import type { Collector } from '../collector';
import { endAtNextStart } from '../cue-times';
import type { Parsed } from '../formats/reader';
import { endsSentence, spaceBetween } from '../plain-text';
import { segmentCue } from '../recognised/segment';
import { refuse } from '../refuse';
import { liftSpeakers, type SpeakerText, splitLabel } from './names';
import { timedPassages } from './timed';

/** The lengths at which editors and mail programs wrap lines. */
const MIN_WRAP = 55;
const MAX_WRAP = 100;

/** Reads text as people type or paste it. `isWrapped` says that a line end may fall in the middle of a paragraph. */
export function readProse(
  lines: readonly string[],
  found: Collector,
  { isWrapped }: { isWrapped: boolean },
): Omit<Parsed, 'format'> {
  const timed = timedPassages(lines, found);
  const passages = liftSpeakers(timed ?? paragraphsOf(lines, isWrapped));
  for (const [index, passage] of passages.entries()) {
    found.add(segmentCue(passage), passage.line);
    found.advance(passages.length + index, passages.length * 2);
  }
  if (!timed) return { cues: found.cues, untimed: true };
  endAtNextStart(found.cues);
  return { cues: found.cues };
}

function paragraphsOf(lines: readonly string[], isWrapped: boolean): SpeakerText[] {
  const paragraphs: SpeakerText[] = [];
  let above = '';
  for (const [index, raw] of lines.entries()) {
    const text = raw.trim();
    const open = paragraphs.at(-1);
    if (open && text && isWrapped && runsOn(above) && !splitLabel(text)) open.text += spaceBetween(above, text) + text;
    else if (text && paragraphs.push({ start: 0, end: 0, text, line: index + 1 }) > LIMITS.cues) refuse('tooManyCues');
    above = text;
  }
  return paragraphs;
}

function runsOn(line: string): boolean {
  return line.length >= MIN_WRAP && line.length <= MAX_WRAP && !endsSentence(line);
}
