import type { Span } from '@/lib/core/transcript/model';
import { oneLine } from '@/lib/core/transcript/plain-text';
import { clockSeconds } from '@/lib/core/transcript/syntax/timing';
import { type Fields, fieldsOf } from '@/lib/core/util/untrusted';

/** A part of a canvas, or the whole canvas if there is no `span`. */
export interface Target {
  canvas: string;
  /** A missing end is infinite, and an unreadable time is NaN. */
  span?: Span;
}

/** Most IIIF properties may hold either one value or a list. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function iiifString(value: unknown): string {
  const [first] = asList(value);
  return typeof first === 'string' ? first : '';
}

/** Returns the text of a language map: in `language` if the map has it, and otherwise in its first language. */
export function iiifLabel(label: unknown, language = ''): string {
  const byLanguage = typeof label === 'string' ? { label } : fieldsOf(label);
  return oneLine(iiifString(byLanguage[language]) || iiifString(Object.values(byLanguage)[0]));
}

/** Returns an annotation's bodies, with each `Choice` and `SpecificResource` replaced by what it wraps. */
export function bodiesOf(body: unknown): Fields[] {
  return asList(body).flatMap((item) => {
    const fields = typeof item === 'string' ? { id: item } : fieldsOf(item);
    const inner = fields.type === 'Choice' ? fields.items : fields.source;
    return inner ? bodiesOf(inner) : [fields];
  });
}

/** Reads `canvas#t=1,2`, a reference with such an id, and a specific resource with a selector. */
export function targetOf(value: unknown): Target {
  const [target] = asList(value);
  const [canvas = '', fragment = ''] = iiifString(bodiesOf(target)[0]?.id).split('#');
  const selectors = asList(fieldsOf(target).selector).map(fieldsOf);
  const selected = selectors.map(({ t, value }) => (typeof t === 'number' ? `t=${t}` : iiifString(value)));
  const times = /(?:^|&)t=(?:npt:)?([^&,]*)(?:,([^&]*))?/.exec([fragment, ...selected].join('&'));
  if (!times) return { canvas };
  const [, start, end] = times;
  return { canvas, span: { start: start ? clockSeconds(start) : 0, end: end ? clockSeconds(end) : Infinity } };
}
