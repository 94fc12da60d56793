import type { Cue, Markup } from '../model';
import { oneLine } from '../plain-text';
import { timestamp } from './timestamp';

export function vttPayload(cue: Cue): string {
  const writeText = createWordStamper(cue);
  const serialise = (nodes: readonly Markup[], isAnnotation: boolean): string =>
    nodes
      .map((node) => {
        if (typeof node === 'string') return isAnnotation ? escapeVtt(node) : writeText(node);
        const children = serialise(node.children, isAnnotation || node.tag === 'rt');
        return `${vttTag(node.tag, node.language)}${children}</${node.tag}>`;
      })
      .join('');
  return (cue.speaker ? vttTag('v', cue.speaker) : '') + serialise(cue.markup ?? [cue.text], false);
}

/** A name that ends in two hyphens would form an arrow with the closing bracket. */
function vttTag(name: string, annotation?: string): string {
  return annotation ? `<${name} ${escapeVtt(oneLine(annotation)).replace(/-$/, '&#45;')}>` : `<${name}>`;
}

/**
 * Returns a function that receives the text nodes of a cue in order, and returns each one escaped, with a timestamp
 * before each word.
 */
function createWordStamper({ start, text, words = [] }: Cue): (nodeText: string) => string {
  const stamps = new Map<number, string>();
  let searchFrom = 0;
  for (const word of words) {
    const offset = text.indexOf(word.text, searchFrom);
    if (offset < 0) break;
    const isImplied = offset === 0 && word.start === start && words.length > 1;
    if (!isImplied) stamps.set(offset, `<${timestamp(word.start, 'WebVTT')}>`);
    searchFrom = offset + word.text.length;
  }
  if (stamps.size === 0) return escapeVtt;
  let offset = 0;
  return (nodeText) => nodeText.replace(/./gs, (unit) => (stamps.get(offset++) ?? '') + escapeVtt(unit));
}

function escapeVtt(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
