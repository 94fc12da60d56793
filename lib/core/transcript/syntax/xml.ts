import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { decodeHTMLStrict } from 'entities/decode';
import { LIMITS } from '@/lib/core/util/limits';
import { refuse } from '../refuse';

export type Attributes = Partial<Record<string, string>>;

const NAME = /[\w:.-]*/y;

/** Names are compared without their prefix, because each draft of a format has namespaces of its own. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function attributesOf(element: XmlElement): Attributes {
  const attributes: Record<string, string> = Object.create(null);
  for (const [name, value] of Object.entries(element.attributes)) attributes[localName(name)] = value.trim();
  return attributes;
}

/** Returns an attribute's value as a number, or undefined unless that is positive and finite. */
export function positiveNumberOf(attribute: string | undefined): number | undefined {
  const value = Number(attribute);
  return value > 0 && Number.isFinite(value) ? value : undefined;
}

export function childElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

/** The name of the first element, if the text begins with markup. */
export function rootName(text: string): string | undefined {
  if (!/^\s*</.test(text)) return undefined;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', endOfMarkup(text, at))) {
    const name = nameAt(text, at);
    if (name) return name;
  }
  return undefined;
}

/** Parses a document in which each `cueName` element is a cue. Offsets count from the start of `text`. */
export function parseDocument(text: string, cueName: string): XmlElement {
  checkLimits(text, cueName);
  // XML requires the declaration to come first, but files often have a blank line above it.
  const source = text.replace(/^\s+<\?xml\s[^>]*>/, (prolog) => prolog.replace(/\S/g, ' '));
  try {
    return parseXml(source, { includeOffsets: true, resolveUndefinedEntity: htmlEntity }).root ?? refuse('noCues');
  } catch (error) {
    if (error instanceof XmlError) refuse('malformed', error.message.split('\n', 1)[0]);
    throw error;
  }
}

function htmlEntity(reference: string): string | undefined {
  const text = decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}

/** Checks nesting and the number of cues ahead of the parser, which is recursive and builds the whole tree. */
function checkLimits(text: string, cueName: string): void {
  let depth = 0;
  let cues = 0;
  for (let at = text.indexOf('<'); at >= 0; ) {
    const end = endOfMarkup(text, at);
    const name = nameAt(text, at);
    if (text.startsWith('<!ENTITY', at)) refuse('malformed', 'XML entity declarations are not allowed');
    if (text[at + 1] === '/') depth = Math.max(0, depth - 1);
    else if (name && text[end - 2] !== '/') {
      if (++depth > LIMITS.nesting) refuse('tooDeep');
      if (name === cueName && ++cues > LIMITS.cues) refuse('tooManyCues');
    }
    at = text.indexOf('<', end);
  }
}

function nameAt(text: string, tagStart: number): string {
  NAME.lastIndex = tagStart + 1;
  return localName(NAME.exec(text)?.[0] ?? '');
}

/** The offset just past the tag, comment or section that begins at `start`. */
function endOfMarkup(text: string, start: number): number {
  const past = (closer: string, from: number): number => {
    const index = text.indexOf(closer, from);
    return index < 0 ? text.length : index + closer.length;
  };
  if (text.startsWith('<!--', start)) return past('-->', start + 4);
  if (text.startsWith('<![CDATA[', start)) return past(']]>', start);
  if (text.startsWith('<?', start)) return past('?>', start);
  if (text.startsWith('<!', start)) return start + 2;
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === '>') return at + 1;
    if (character === '"' || character === "'") at = past(character, at + 1) - 1;
  }
  return text.length;
}
