import type { Span } from '../model';
import { headLines, Lines } from '../syntax/lines';
import { type Dialect, readLooseBlocks } from '../syntax/loose-blocks';
import { clockSeconds } from '../syntax/timing';
import type { FormatReader } from './reader';
import { srtCue } from './srt';

const TIMING = /^\s*(\d+:\d\d?:\d\d?\.\d+) ?, ?(\d+:\d\d?:\d\d?\.\d+)\s*$/;
const RESEMBLES_TIMING = /^\s*\w+:\w+:[\w.]+ ?, ?\w+:[\w:.]*\s*$/;

const SBV: Dialect = {
  timing(line): Span | 'damaged' | undefined {
    if (!RESEMBLES_TIMING.test(line)) return undefined;
    const [, from = '', to = ''] = TIMING.exec(line) ?? [];
    const span = { start: clockSeconds(from), end: clockSeconds(to) };
    return Number.isNaN(span.start + span.end) ? 'damaged' : span;
  },
  // SubViewer, which the format comes from, breaks lines with a tag.
  toCue: (span, payload) => srtCue(span, payload.replaceAll('[br]', '\n')),
  isLabel: () => false,
  isHeaderOrComment: () => false,
};

export const sbv: FormatReader = {
  detect: (text) => headLines(text).some((line) => RESEMBLES_TIMING.test(line)),
  parse(text, collector) {
    readLooseBlocks(new Lines(text), SBV, collector);
    return { format: 'sbv', cues: collector.cues };
  },
};
