import { LIMITS } from '@/lib/core/util/limits';
import { refuse } from '../refuse';
import { closingQuote, syntaxErrorOffset } from './json-error';
import { createLineCounter } from './lines';

export function parseJsonDocument(text: string): unknown {
  walk(text, 0, (_offset, depth) => {
    if (depth > LIMITS.nesting) refuse('tooDeep');
    return true;
  });
  try {
    return JSON.parse(text);
  } catch {
    return refuse('malformed', `invalid JSON (line ${createLineCounter(text)(syntaxErrorOffset(text))})`);
  }
}

/**
 * Returns a function that finds the line of an item in any list of the document. `JSON.parse` records no positions, so
 * the text is scanned again, but only on demand.
 */
export function createItemLocator(
  text: string,
  document: unknown,
): (list: readonly unknown[], index: number) => number {
  let starts: Map<unknown, number> | undefined;
  const lines = new Map<unknown, number[]>();
  return (list, index) => {
    starts ??= listStarts(text, document);
    if (!lines.has(list)) lines.set(list, itemLines(text, starts.get(list) ?? 0));
    return lines.get(list)?.[index] ?? 1;
  };
}

/** Maps each list to the offset of its bracket. A depth-first walk meets the lists in the order of their brackets. */
function listStarts(text: string, document: unknown): Map<unknown, number> {
  const brackets: number[] = [];
  walk(text, 0, (offset) => {
    if (text[offset] === '[') brackets.push(offset);
    return true;
  });
  const starts = new Map<unknown, number>();
  const visit = (value: unknown): void => {
    if (Array.isArray(value)) starts.set(value, brackets[starts.size] ?? 0);
    if (typeof value === 'object' && value !== null) Object.values(value).forEach(visit);
  };
  visit(document);
  return starts;
}

/** Returns the line on which each item begins, for the list whose bracket is at `start`. */
function itemLines(text: string, start: number): number[] {
  const lineAt = createLineCounter(text);
  const content = /\S/g;
  const lines: number[] = [];
  walk(text, start, (offset, depth) => {
    if (offset === start || (depth === 1 && text[offset] === ',')) {
      content.lastIndex = offset + 1;
      lines.push(lineAt(content.exec(text)?.index ?? offset));
    }
    return depth > 0;
  });
  return lines;
}

/** Visits each bracket and comma outside strings, with the depth after it, until `visit` returns false. */
function walk(text: string, start: number, visit: (offset: number, depth: number) => boolean): void {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      at = closingQuote(text, at);
      continue;
    }
    if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    else if (character !== ',') continue;
    if (!visit(at, depth)) return;
  }
}
