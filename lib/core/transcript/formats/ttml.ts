import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Collector } from '../collector';
import { CueBuilder } from '../cue-builder';
import { endAtNextStart } from '../cue-times';
import type { Cue, MarkupTag } from '../model';
import { createLineCounter } from '../syntax/lines';
import { attributesOf, parseDocument, rootName } from '../syntax/xml';
import type { FormatReader } from './reader';
import { Head } from './ttml-head';
import { createClock } from './ttml-time';
import { type Content, resolveTree } from './ttml-tree';

const TEXT_STYLES: readonly MarkupTag[] = ['b', 'i', 'u'];
const RUBY_PARTS: readonly MarkupTag[] = ['ruby', 'rt'];

export const ttml: FormatReader = {
  detect: (text) => rootName(text) === 'tt',
  parse(text, found) {
    const root = parseDocument(text, 'p');
    const lineAt = createLineCounter(text);
    const reach = (offset: number): number => {
      found.advance(offset, text.length);
      return lineAt(offset);
    };
    collect(resolveTree(root, createClock(root), new Head(root)), reach, found);
    endAtNextStart(found.cues);
    return { format: 'ttml', cues: found.cues, language: attributesOf(root).lang || undefined };
  },
};

function collect(content: Content, lineAt: (offset: number) => number, found: Collector): void {
  const line = lineAt(content.offset);
  if (content.name === 'p') {
    if (isReadable(content)) found.add(toCue(content), line);
    else found.warn('badTiming', line);
    return;
  }
  for (const child of content.children) {
    if (typeof child !== 'string') collect(child, lineAt, found);
    else if (child.trim()) found.warn('skippedBlock', line);
  }
}

function isReadable({ start, end, children }: Content): boolean {
  return !Number.isNaN(start + end) && children.every((child) => typeof child === 'string' || isReadable(child));
}

function toCue(paragraph: Content): Cue | undefined {
  const builder = new CueBuilder();
  write(paragraph, undefined, builder);
  const start = paragraph.isTimed ? paragraph.start : firstTextAt(paragraph);
  return builder.finish({ start: roundToThousandths(start), end: roundToThousandths(paragraph.end) });
}

/** A paragraph that leaves the timing to its spans begins with the first of them. */
function firstTextAt(content: Content): number {
  let first = Infinity;
  for (const child of content.children) {
    if (typeof child === 'string') first = child.trim() ? content.start : first;
    else first = Math.min(first, firstTextAt(child));
  }
  return first;
}

function write(content: Content, parent: Content | undefined, builder: CueBuilder): void {
  if (content.name === 'br') builder.write('\n');
  if (content.speaker) builder.voice(content.speaker);
  if (parent && content.isTimed) builder.stamp(roundToThousandths(content.start), roundToThousandths(content.end));
  const rubyParts = RUBY_PARTS.filter((tag) => content.style[tag] && !parent?.style[tag]);
  // A span can turn a style off again, so these wrap each run of text and not the element.
  const textStyles = TEXT_STYLES.filter((tag) => content.style[tag]);
  builder.within(rubyParts, () => {
    for (const child of content.children) {
      if (typeof child === 'string') builder.within(textStyles, () => builder.write(child));
      else write(child, content, builder);
    }
  });
}
