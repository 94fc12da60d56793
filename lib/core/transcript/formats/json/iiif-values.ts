import type { Span } from '@/lib/core/transcript/model';
import { oneLine } from '@/lib/core/transcript/plain-text';
import { clockSeconds } from '@/lib/core/transcript/syntax/timing';
import { type Fields, fieldsOf } from './source';

/** A part of a canvas. Without `span` it is the whole. */
export interface Target {
  canvas: string;
  /** A missing end is infinite, and an unreadable time is NaN. */
  span?: Span;
}

/** Most properties may hold one value or a list. */
export function several(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function iiifString(value: unknown): string {
  const [first] = several(value);
  return typeof first === 'string' ? first : '';
}

/** The text of a language map, in the wanted language if it has that. */
export function iiifLabel(label: unknown, language = ''): string {
  const byLanguage = typeof label === 'string' ? { label } : fieldsOf(label);
  return oneLine(iiifString(byLanguage[language]) || iiifString(Object.values(byLanguage)[0]));
}

/** An annotation's bodies, with each choice and each selection opened up. */
export function bodiesOf(body: unknown): Fields[] {
  return several(body).flatMap((item) => {
    const fields = typeof item === 'string' ? { id: item } : fieldsOf(item);
    const inner = fields.type === 'Choice' ? fields.items : fields.source;
    return inner ? bodiesOf(inner) : [fields];
  });
}

/** Reads `canvas#t=1,2`, a reference with such an id, and a specific resource with a selector. */
export function targetOf(value: unknown): Target {
  const [target] = several(value);
  const [canvas = '', fragment = ''] = iiifString(bodiesOf(target)[0]?.id).split('#');
  const selectors = several(fieldsOf(target).selector).map(fieldsOf);
  const selected = selectors.map(({ t, value }) => (typeof t === 'number' ? `t=${t}` : iiifString(value)));
  const times = /(?:^|&)t=(?:npt:)?([^&,]*)(?:,([^&]*))?/.exec([fragment, ...selected].join('&'));
  if (!times) return { canvas };
  const [, start, end] = times;
  return { canvas, span: { start: start ? clockSeconds(start) : 0, end: end ? clockSeconds(end) : Infinity } };
}
