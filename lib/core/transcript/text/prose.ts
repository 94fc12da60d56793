import { LIMITS } from '@/lib/core/util/limits';
import type { Collector } from '../collector';
import { endAtNextStart } from '../cue-times';
import type { Parsed } from '../formats/reader';
import { endsSentence, spaceBetween } from '../plain-text';
import { segmentCue } from '../recognised/segment';
import { refuse } from '../refuse';
import { extractSpeakers, type SpeakerText, splitLabel } from './names';
import { timedPassages } from './timed';

/** The range of line lengths, in characters, at which editors and mail programs wrap. */
const MIN_WRAP_LENGTH = 55;
const MAX_WRAP_LENGTH = 100;

/** Reads text as people type or paste it. `isWrapped` says that a line end may fall in the middle of a paragraph. */
export function readProse(
  lines: readonly string[],
  collector: Collector,
  { isWrapped }: { isWrapped: boolean },
): Omit<Parsed, 'format'> {
  const timed = timedPassages(lines, collector);
  const passages = extractSpeakers(timed ?? paragraphsOf(lines, isWrapped));
  for (const [index, passage] of passages.entries()) {
    collector.add(segmentCue(passage), passage.line);
    // `timedPassages` reported the first half of the progress.
    collector.advance(passages.length + index, passages.length * 2);
  }
  if (!timed) return { cues: collector.cues, untimed: true };
  endAtNextStart(collector.cues);
  return { cues: collector.cues };
}

function paragraphsOf(lines: readonly string[], isWrapped: boolean): SpeakerText[] {
  const paragraphs: SpeakerText[] = [];
  let previousLine = '';
  for (const [index, raw] of lines.entries()) {
    const text = raw.trim();
    const current = paragraphs.at(-1);
    if (current && text && isWrapped && looksWrapped(previousLine) && !splitLabel(text)) {
      current.text += spaceBetween(previousLine, text) + text;
    } else if (text) {
      paragraphs.push({ start: 0, end: 0, text, line: index + 1 });
      if (paragraphs.length > LIMITS.cues) refuse('tooManyCues');
    }
    previousLine = text;
  }
  return paragraphs;
}

function looksWrapped(line: string): boolean {
  return line.length >= MIN_WRAP_LENGTH && line.length <= MAX_WRAP_LENGTH && !endsSentence(line);
}
