import type { XmlElement } from '@rgrove/parse-xml';
import { Failure } from '@/lib/core/util/failure';
import { byteRange, MAX_SEGMENTS, resolveUrl, type StreamResource, type StreamSegment } from '../resource';
import { baseOf, childrenNamed, inherited, positive } from './elements';
import { evenTimes, fill, integerOf, listedTimes } from './template';
import type { TextSet } from './text-sets';

const SCHEMES = ['SegmentBase', 'SegmentList', 'SegmentTemplate'];

export interface Addressing {
  segments: StreamSegment[];
  /** The second on the track's own clock at which the period begins. */
  timeOffset: number;
}

/** Finds the segments by a template, from a list, or else as one file. */
export function addressingOf({ period, set, representation }: TextSet): Addressing {
  const base = baseOf(representation, baseOf(set, period.base));
  const schemes = [period.element, set, representation].flatMap((level) =>
    SCHEMES.flatMap((name) => childrenNamed(level, name).slice(0, 1)),
  );
  const innermost = (name: string): XmlElement[] =>
    schemes.map((scheme) => childrenNamed(scheme, name)).findLast((found) => found.length > 0) ?? [];
  const { media, initialization, duration, startNumber, endNumber, ...clock } = inherited(schemes);
  const timescale = positive(clock.timescale) ?? 1;
  const from = integerOf(clock.presentationTimeOffset) ?? 0n;
  const names = { RepresentationID: representation.attributes.id, Bandwidth: representation.attributes.bandwidth };

  function byTemplate(template: string): StreamResource[] {
    const [timeline] = innermost('SegmentTimeline');
    const each = integerOf(duration);
    const length = (period.end - period.start) * timescale;
    const times = timeline ? listedTimes(timeline, from, length) : each ? evenTimes(each, from, length) : [from];
    const first = integerOf(startNumber) ?? 1n;
    const last = integerOf(endNumber);
    return times.slice(0, last === undefined ? undefined : Number(last - first) + 1).map((time, index) => ({
      url: resolveUrl(fill(template, { ...names, Time: time, Number: first + BigInt(index) }), base),
    }));
  }

  function byList(): StreamResource[] {
    const entries = innermost('SegmentURL');
    if (entries.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
    if (entries.length === 0) return [{ url: base }];
    return entries.map(({ attributes }) => resourceOf(attributes.media, attributes.mediaRange, base));
  }

  const header = innermost('Initialization')[0]?.attributes;
  const init = initialization
    ? { url: resolveUrl(fill(initialization, names), base) }
    : header && resourceOf(header.sourceURL, header.range, base);
  const segments = (media ? byTemplate(media) : byList()).map((resource) => ({ ...resource, init }));
  return { segments, timeOffset: Number(from) / timescale };
}

function resourceOf(reference: string | undefined, range: string | undefined, base: string): StreamResource {
  const [first = 0, last = -1] = range?.split('-', 2).map(Number) ?? [];
  return { url: reference ? resolveUrl(reference, base) : base, range: range ? byteRange(first, last) : undefined };
}
