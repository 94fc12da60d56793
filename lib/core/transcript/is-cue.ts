/** Validates cues that come from storage or from a file. Running a schema on 500,000 cues would take seconds. */
import { LIMITS } from '@/lib/core/util/limits';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { type Cue, isMarkupTag } from './model';

const isOptionalText = (value: unknown): boolean => value === undefined || typeof value === 'string';

function isTimedText(value: unknown): boolean {
  const { start, end, text } = fieldsOf(value);
  return typeof text === 'string' && Number.isFinite(start) && Number.isFinite(end);
}

function isMarkup(nodes: unknown, depth: number): boolean {
  const isNode = (node: unknown): boolean => {
    if (typeof node === 'string') return true;
    const { tag, language, children } = fieldsOf(node);
    // Each tag is rendered as an element, so only the known tags may pass.
    return isMarkupTag(tag) && isOptionalText(language) && isMarkup(children, depth + 1);
  };
  return depth <= LIMITS.nesting && Array.isArray(nodes) && nodes.every(isNode);
}

function isCue(value: unknown): value is Cue {
  const { speaker, settings, words, markup } = fieldsOf(value);
  return (
    isTimedText(value) &&
    isOptionalText(speaker) &&
    isOptionalText(settings) &&
    (words === undefined || (Array.isArray(words) && words.every(isTimedText))) &&
    (markup === undefined || isMarkup(markup, 0))
  );
}

export function isCueList(value: unknown): value is Cue[] {
  return Array.isArray(value) && value.length <= LIMITS.cues && value.every(isCue);
}
