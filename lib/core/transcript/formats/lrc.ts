import { LIMITS } from '@/lib/core/util/limits';
import { roundToThousandths } from '@/lib/core/util/numbers';
import { CueBuilder } from '../cue-builder';
import { byStart, endAtNextStart } from '../cue-times';
import { languageTag } from '../language';
import type { Cue, Span } from '../model';
import { refuse } from '../refuse';
import { headLines, isBlank } from '../syntax/lines';
import { clockSeconds } from '../syntax/timing';
import type { FormatReader } from './reader';

const TIME = String.raw`(\d{1,4}:\d\d?(?:[.:,]\d{1,3})?)`;
const LINE_STAMP = new RegExp(String.raw`\s*\[${TIME}\]`, 'gy');
const WORD_STAMP = new RegExp(String.raw`[<[]${TIME}[>\]]`);
const TAG = /^\s*\[([a-z#]+):([^\]]*)\]\s*$/i;
/** People type times as `[0:03]` and `[00:01:02]` too, so only a fraction or a header tag identifies LRC. */
const SIGNATURE = /^\s*\[(?:\d+:\d\d?[.,]\d+\]|(?:ti|ar|al|by|offset):)/i;
const FIELDS = new Map(Object.entries({ ti: 'Title', ar: 'Artist', al: 'Album', au: 'Author', la: 'Language' }));

interface Lyric {
  start: number;
  /** The first of the line's stamps, to which its word times refer. */
  firstStart: number;
  text: string;
  line: number;
}

/** Parses the time in a stamp, where the hundredths may follow a colon. */
const stampSeconds = (time = ''): number => clockSeconds(time.replace(/(:\d+):/, '$1.'));

export const lrc: FormatReader = {
  detect(text) {
    const lines = headLines(text).filter((line) => !isBlank(line));
    const lrcLines = lines.filter((line) => TAG.test(line) || line.search(LINE_STAMP) === 0);
    return lrcLines.length * 2 >= lines.length && lrcLines.some((line) => SIGNATURE.test(line));
  },
  parse(text, collector) {
    const header = new Map<string, string>();
    const lyrics: Lyric[] = [];
    let expandedLength = 0;
    for (const [index, line] of text.split('\n').entries()) {
      const [, key, value = ''] = TAG.exec(line) ?? [];
      const { starts, rest } = splitLine(line);
      // A line is repeated for each of its stamps, so a small file can expand to a vast one.
      expandedLength += starts.length * rest.length;
      if (expandedLength > LIMITS.transcriptBytes) refuse('tooLarge');
      for (const start of starts) lyrics.push({ start, firstStart: starts[0] ?? start, text: rest, line: index + 1 });
      if (lyrics.length > LIMITS.cues) refuse('tooManyCues');
      if (key) header.set(FIELDS.get(key.toLowerCase()) ?? key.toLowerCase(), value.trim());
      else if (starts.length === 0 && !isBlank(line)) {
        collector.warn(/^\s*\[\d/.test(line) ? 'badTiming' : 'skippedBlock', index + 1);
      }
    }
    const offset = Number(/^[+-]?\d{1,9}$/.exec(header.get('offset') ?? '')?.[0] ?? 0) / 1000;
    let next = 0;
    for (const [index, lyric] of lyrics.sort(byStart).entries()) {
      // A stamp without text ends the line before it. A translation shares the time of its line.
      while ((lyrics[next]?.start ?? Infinity) <= lyric.start) next++;
      collector.add(toCue(lyric, lyrics[next]?.start ?? Infinity, offset), lyric.line);
      collector.advance(index, lyrics.length);
    }
    endAtNextStart(collector.cues);
    const language = languageTag(header.get('Language'));
    return { format: 'lrc', cues: collector.cues, language, metadata: Object.fromEntries(header) };
  },
};

function splitLine(line: string): { starts: number[]; rest: string } {
  const starts: number[] = [];
  let length = 0;
  for (const [stamp, time] of line.matchAll(LINE_STAMP)) {
    starts.push(stampSeconds(time));
    if (starts.length > LIMITS.cues) refuse('tooManyCues');
    length += stamp.length;
  }
  return { starts, rest: line.slice(length) };
}

/** `offset` comes from the file's header: how many seconds earlier than its stamp everything is sung. */
function toCue({ start, firstStart, text }: Lyric, end: number, offset: number): Cue | undefined {
  const shifted = (time: number): number => Math.max(0, roundToThousandths(time - offset));
  const span: Span = { start: shifted(start), end: shifted(end) };
  const builder = new CueBuilder();
  for (const [index, part] of text.split(WORD_STAMP).entries()) {
    if (index % 2 === 0) builder.write(part);
    else builder.stamp(shifted(stampSeconds(part) + start - firstStart));
  }
  return builder.finish(span);
}
