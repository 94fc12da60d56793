import { roundToThousandths } from '@/lib/core/util/numbers';
import type { Collector } from '../collector';
import { CueBuilder } from '../cue-builder';
import { endAtNextStart } from '../cue-times';
import { type Cue, type MarkupTag, TEXT_STYLES } from '../model';
import { createLineCounter } from '../syntax/lines';
import { attributesOf, parseDocument, rootName } from '../syntax/xml';
import type { FormatReader } from './reader';
import { Head } from './ttml-head';
import { createClock } from './ttml-time';
import { type Content, resolveTree } from './ttml-tree';

const RUBY_PARTS: readonly MarkupTag[] = ['ruby', 'rt'];

export const ttml: FormatReader = {
  detect: (text) => rootName(text) === 'tt',
  parse(text, collector) {
    const root = parseDocument(text, 'p');
    const lineAt = createLineCounter(text);
    const advanceToLineAt = (offset: number): number => {
      collector.advance(offset, text.length);
      return lineAt(offset);
    };
    collect(resolveTree(root, createClock(root), new Head(root)), advanceToLineAt, collector);
    endAtNextStart(collector.cues);
    return { format: 'ttml', cues: collector.cues, language: attributesOf(root).lang || undefined };
  },
};

function collect(content: Content, lineAt: (offset: number) => number, collector: Collector): void {
  const line = lineAt(content.offset);
  if (content.name === 'p') {
    if (isReadable(content)) collector.add(toCue(content), line);
    else collector.warn('badTiming', line);
    return;
  }
  for (const child of content.children) {
    if (typeof child !== 'string') collect(child, lineAt, collector);
    else if (child.trim()) collector.warn('skippedBlock', line);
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
  // A nested span can turn a style off again, so these styles wrap each text node and not the whole element.
  const textStyles = TEXT_STYLES.filter((tag) => content.style[tag]);
  builder.withTags(rubyParts, () => {
    for (const child of content.children) {
      if (typeof child === 'string') builder.withTags(textStyles, () => builder.write(child));
      else write(child, content, builder);
    }
  });
}
