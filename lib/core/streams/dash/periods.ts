import type { XmlElement } from '@rgrove/parse-xml';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { baseOf, childrenNamed, secondsOf } from './elements';

const MAX_PERIODS = 5000;

/** It ends at infinity where the manifest does not say. */
export interface Period extends Span {
  element: XmlElement;
  base: string;
}

export function periodsOf(mpd: XmlElement, url: string): Period[] {
  const base = baseOf(mpd, url);
  const total = secondsOf(mpd.attributes.mediaPresentationDuration) ?? Infinity;
  const elements = childrenNamed(mpd, 'Period');
  if (elements.length > MAX_PERIODS) throw new Failure('tooManySegments');
  let end = 0;
  return elements.map((element, index) => {
    const next = elements[index + 1];
    const start = secondsOf(element.attributes.start) ?? end;
    const duration = secondsOf(element.attributes.duration);
    end = secondsOf(next?.attributes.start) ?? (duration === undefined ? total : start + duration);
    return { start, end, element, base: baseOf(element, base) };
  });
}
