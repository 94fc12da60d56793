import { shiftCues } from '@/lib/core/streams/batches';
import { Collector } from '@/lib/core/transcript/collector';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { byStart, endAtNextStart } from '@/lib/core/transcript/cue-times';
import { ass } from '@/lib/core/transcript/formats/ass';
import { srtCue } from '@/lib/core/transcript/formats/srt';
import type { Cue } from '@/lib/core/transcript/model';
import { timestamp } from '@/lib/core/transcript/writing/timestamp';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { ContainerTrackContent } from '../container';
import { unlessDamaged } from '../damage';
import { TextBudget } from '../limits';
import { utf8 } from '../text';
import type { Block } from './blocks';
import { decompress, SCOPE } from './compression';
import type { TextEntry } from './track-entries';

/** A block has an event's fields without the times, and with the event's place in the script before them. */
const ASS_EVENTS =
  '[Events]\nFormat: Start, End, ReadOrder, Layer, Style, Name, MarginL, MarginR, MarginV, Effect, Text';

/** @param tickSeconds The length of the segment's unit of time. */
export function cuesOfBlocks(blocks: readonly Block[], entry: TextEntry, tickSeconds: number): ContainerTrackContent {
  const budget = new TextBudget();
  const textOf = (bytes: Uint8Array, scope: number): string | undefined => {
    const unpacked = decompress(bytes, entry.compressions, scope, budget);
    return unpacked && utf8(unpacked).replace(/\r\n?/g, '\n');
  };
  // Until they are parsed, these cues have the block's payload as their text.
  const raw = blocks.flatMap(({ time, duration, data, addition }): Cue | [] => {
    const text = textOf(data, SCOPE.blocks);
    const seconds = duration === undefined ? (entry.defaultDuration ?? Infinity) : duration * tickSeconds;
    const start = Math.max(0, roundToThousandths(time * tickSeconds));
    const end = Math.max(start, roundToThousandths(time * tickSeconds + seconds));
    return text === undefined ? [] : { start, end, text, settings: utf8(addition).split('\n', 1)[0] };
  });
  endAtNextStart(raw);
  let missing = blocks.length - raw.length;
  if (entry.codec === 'ass') {
    const { codecPrivate } = entry;
    const header = codecPrivate && textOf(codecPrivate, SCOPE.codecPrivate);
    return { cues: assCues(header ?? '', raw), missing };
  }
  const parse = PARSERS[entry.codec];
  const cues = raw.flatMap((cue) => {
    const parsed = unlessDamaged(() => parse(cue) ?? []);
    if (!parsed) missing++;
    return parsed ?? [];
  });
  return { cues, missing };
}

const PARSERS = {
  srt: ({ start, end, text }: Cue): Cue | undefined => srtCue({ start, end }, text),

  /** The settings are beside the block, and the times of words count from the start of the cue. */
  'matroska-vtt'({ start, end, text, settings }: Cue): Cue | undefined {
    const cue = cueFrom({ start: 0, end: end - start }, text);
    return withSettings(cue && shiftCues([cue], start)[0], settings);
  },

  /** A line for the identifier and a line for the settings come before the text. */
  'webm-vtt'({ start, end, text }: Cue): Cue | undefined {
    const [, settings, payload = text] = /^[^\n]*\n([^\n]*)\n(.*)/s.exec(text) ?? [];
    return withSettings(cueFrom({ start, end }, payload), settings);
  },
};

function withSettings(cue: Cue | undefined, settings = ''): Cue | undefined {
  return cue && settings.trim() ? { ...cue, settings: settings.trim() } : cue;
}

/** Puts the script together again, so that the reader of ASS files applies the header's styles. */
function assCues(header: string, events: readonly Cue[]): Cue[] {
  const lines = events.map(
    ({ start, end, text }) =>
      `Dialogue: ${timestamp(start, 'WebVTT')},${timestamp(end, 'WebVTT')},${text.replaceAll('\n', '\\N')}`,
  );
  return ass.parse([header, ASS_EVENTS, ...lines].join('\n'), new Collector(), {}).cues.sort(byStart);
}
