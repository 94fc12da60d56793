import { LIMITS } from '@/lib/limits';
import { refuse } from '../refuse';
import { createLineCounter } from './lines';

export function parseJson(text: string): unknown {
  walk(text, 0, (_offset, depth) => depth <= LIMITS.nesting || refuse('tooDeep'));
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse('malformed', error instanceof Error ? error.message : String(error));
  }
}

/** The line on which each item begins, for the array whose bracket is at `start`. `JSON.parse` keeps no positions. */
export function itemLines(text: string, start: number): number[] {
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
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      continue;
    }
    if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    else if (character !== ',') continue;
    if (!visit(at, depth)) return;
  }
}
