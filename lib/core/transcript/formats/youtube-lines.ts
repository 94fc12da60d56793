import type { Collector, LineNumber } from '../collector';
import { CueBuilder } from '../cue-builder';
import { endAtNextStart } from '../cue-times';
import type { Cue, MarkupTag } from '../model';
import type { Parsed } from './reader';

export interface TextRun {
  text: string;
  /** Counted from the start of the line. */
  offsetMs?: number;
  styles?: readonly MarkupTag[];
}

/** A line as json3 and srv3 both describe it. */
export interface YouTubeLine {
  startMs: number;
  durationMs?: number;
  isAutomatic: boolean;
  /** The line has a position of its own, as in a styled track. */
  isPlaced: boolean;
  runs: TextRun[];
  line: LineNumber;
}

export function readYouTubeLines(lines: Iterable<YouTubeLine>, collector: Collector): Omit<Parsed, 'format'> {
  const isCopy = createCopyFilter();
  let isGenerated = false;
  for (const line of lines) {
    const cue = toCue(line);
    if (cue && !isCopy(cue, line.isPlaced)) collector.add(cue, line.line);
    isGenerated ||= line.isAutomatic;
  }
  // An automatic line stays on screen while the next is spoken.
  endAtNextStart(collector.cues, (cue) => cue.words !== undefined);
  return { cues: collector.cues, ...(isGenerated && { generated: true }) };
}

function toCue({ startMs, durationMs = Infinity, isAutomatic, runs }: YouTubeLine): Cue | undefined {
  const hasWordTimes = isAutomatic || runs.some((run) => run.offsetMs !== undefined);
  const builder = new CueBuilder();
  for (const { text, offsetMs = 0, styles = [] } of runs) {
    if (hasWordTimes) builder.stamp((startMs + offsetMs) / 1000);
    // Styled tracks pad their text with zero-width spaces.
    builder.withTags(styles, () => builder.write(text.replaceAll('\u200b', '')));
  }
  return builder.finish({ start: startMs / 1000, end: (startMs + durationMs) / 1000 });
}

/**
 * Karaoke tracks repeat a line for each layer and each change of colour. The filter returns true for such a copy, and
 * extends the first cue to cover it.
 */
function createCopyFilter(): (cue: Cue, isPlaced: boolean) => boolean {
  const latestByText = new Map<string, Cue>();
  return (cue, isPlaced) => {
    const original = latestByText.get(cue.text);
    const isStyled = isPlaced && !cue.words;
    if (original && cue.start >= original.start && cue.start <= (isStyled ? original.end : original.start)) {
      original.end = Math.max(original.end, cue.end);
      return true;
    }
    latestByText.set(cue.text, cue);
    return false;
  };
}
