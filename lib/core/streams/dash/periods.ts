import type { XmlElement } from '@rgrove/parse-xml';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { baseUrlOf, childrenNamed, parseDuration } from './elements';

const MAX_PERIODS = 5000;

/** A period's end is infinite where the manifest does not state it. */
export interface Period extends Span {
  element: XmlElement;
  baseUrl: string;
}

export function periodsOf(mpd: XmlElement, url: string): Period[] {
  const baseUrl = baseUrlOf(mpd, url);
  const total = parseDuration(mpd.attributes.mediaPresentationDuration) ?? Infinity;
  const elements = childrenNamed(mpd, 'Period');
  if (elements.length > MAX_PERIODS) throw new Failure('tooManySegments');
  let end = 0;
  return elements.map((element, index) => {
    const next = elements[index + 1];
    const start = parseDuration(element.attributes.start) ?? end;
    const duration = parseDuration(element.attributes.duration);
    end = parseDuration(next?.attributes.start) ?? (duration === undefined ? total : start + duration);
    return { start, end, element, baseUrl: baseUrlOf(element, baseUrl) };
  });
}
