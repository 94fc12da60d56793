import { withAlignment } from '../alignment';
import { cueFrom } from '../cue-text';
import type { Cue, Span } from '../model';
import { plainCue } from '../plain-text';
import { unroll } from '../rolling';
import { headLines, isBlank, Lines } from '../syntax/lines';
import { type Dialect, readLooseBlocks } from '../syntax/loose-blocks';
import { arrowTiming, vttTimestamp } from '../syntax/timing';
import type { FormatReader } from './reader';

/** A tag, a style in braces, an ASS override such as `{\an8}`, or a `<` or `&` that is plain text. */
const MARKUP = /<(\/?)([\w:]+)([\s.][^<>]*)?\/?>|\{(\/?[biu])\}|\{\\[^{}]*\}|<|&(?!#?\w{1,32};)/g;

/** SRT has no standard, so only these names make a tag. `<inaudible>` is text. */
const STYLE_TAGS = new Map([
  ['b', 'b'],
  ['bold', 'b'],
  ['strong', 'b'],
  ['i', 'i'],
  ['italic', 'i'],
  ['em', 'i'],
  ['u', 'u'],
  ['underline', 'u'],
  ['ruby', 'ruby'],
  ['rt', 'rt'],
]);
const DROPPED_TAGS = new Set(['font', 'span', 'c', 's']);

const SRT: Dialect = {
  timing: arrowTiming,
  toCue: srtCue,
  // Counters come as 7, #7, 7. and 7a.
  isLabel: (line) => /^\s*(?:[^\s\d]{0,8} ?)\d+\S{0,3}\s*$/.test(line.slice(0, 64)),
  isHeaderOrComment: (line) => /^NOTE(?:\s|$)/.test(line),
};

export const srt: FormatReader = {
  detect: (text) =>
    headLines(text).some((line, index, lines) => arrowTiming(line) && !hasInlineText(line, lines[index + 1] ?? '')),
  parse(text, collector) {
    readLooseBlocks(new Lines(text), SRT, collector);
    return { format: 'srt', cues: unroll(collector.cues) };
  },
};

/** Whether the text stands beside its times instead of below them, which marks a typed transcript and not SRT. */
function hasInlineText(timingLine: string, below: string): boolean {
  return /\d\s+[^\s\d:>→–—-]{2,40}(?:\s|$)/.test(timingLine) && (isBlank(below) || arrowTiming(below) !== undefined);
}

/** Parses a payload with the tags and entities that SRT files have. */
export function srtCue(span: Span, payload: string): Cue | undefined {
  return /[<{&]/.test(payload)
    ? withAlignment(cueFrom(span, payload.replace(MARKUP, asVtt)), payload)
    : plainCue(span, payload);
}

/** Rewrites one match of `MARKUP` as WebVTT. */
function asVtt(markup: string, slash = '', name = '', rest = '', braced = ''): string {
  if (markup === '&') return '&amp;';
  if (markup.startsWith('{')) return braced && `<${braced}>`;
  const tag = name.toLowerCase();
  // In "a<b and c>d", what follows the name is not an attribute, so there is no tag.
  const isTag = !rest.trim() || rest.startsWith('.') || rest.includes('=');
  if (tag === 'br') return '\n';
  if (isTag && STYLE_TAGS.has(tag)) return `<${slash}${STYLE_TAGS.get(tag)}>`;
  if (tag === 'font' || (isTag && DROPPED_TAGS.has(tag))) return '';
  // Converters leave WebVTT's voices and word times in place.
  if (name === 'v' || vttTimestamp(markup.slice(1, -1)) !== undefined) return markup;
  return `&lt;${markup.slice(1).replace(/&(?!#?\w{1,32};)/g, '&amp;')}`;
}
