import { XmlElement, XmlText } from '@rgrove/parse-xml';
import type { Span } from '../model';
import { attributesOf, localName } from '../syntax/xml';
import type { Head, Style } from './ttml-head';
import type { TtmlClock } from './ttml-time';

/** A content element with its times and inherited properties worked out. Unreadable times are NaN. */
export interface Content extends Span {
  name: string;
  /** The element's offset in the file's text. */
  offset: number;
  isTimed: boolean;
  style: Style;
  speaker?: string;
  keepsLineBreaks: boolean;
  children: (Content | string)[];
}

/** Metadata, animations and foreign elements hold nothing that is spoken. */
const CONTENT = new Set(['body', 'div', 'p', 'span', 'br']);

/** `origin` is the time that the element's own times count from. */
export function resolveTree(element: XmlElement, clock: TtmlClock, head: Head, parent?: Content, origin = 0): Content {
  const attributes = attributesOf(element);
  const { begin, end, dur, space } = attributes;
  const start = origin + (begin ? clock(begin) : 0);
  const ownEnd = Math.min(end ? origin + clock(end) : Infinity, dur ? start + clock(dur) : Infinity);
  const content: Content = {
    name: localName(element.name),
    offset: element.start,
    start,
    end: Math.min(ownEnd, parent?.end ?? Infinity),
    isTimed: Boolean(begin || end || dur),
    style: { ...parent?.style, ...head.styleOf(attributes) },
    speaker: head.speakerOf(attributes) ?? parent?.speaker,
    keepsLineBreaks: space ? space === 'preserve' : (parent?.keepsLineBreaks ?? false),
    children: [],
  };
  let childOrigin = start;
  let lastEnd = -Infinity;
  for (const node of element.children) {
    if (node instanceof XmlText) {
      content.children.push(content.keepsLineBreaks ? node.text : node.text.replaceAll('\n', ' '));
      if (/\S/.test(node.text)) lastEnd = Infinity;
    } else if (node instanceof XmlElement && CONTENT.has(localName(node.name))) {
      const child = resolveTree(node, clock, head, content, childOrigin);
      content.children.push(child);
      if (child.name === 'br' || Number.isNaN(child.end)) continue;
      lastEnd = Math.max(lastEnd, child.end);
      if (attributes.timeContainer === 'seq' && child.end < Infinity) childOrigin = child.end;
    }
  }
  // Without an end of its own, an element lasts as long as its children.
  if (ownEnd === Infinity && lastEnd >= start) content.end = Math.min(content.end, lastEnd);
  return content;
}
