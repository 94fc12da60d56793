import type { XmlElement } from '@rgrove/parse-xml';
import { positiveNumberOf } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { byteRange, MAX_SEGMENTS, resolveUrl, type StreamResource, type StreamSegment } from '../resource';
import { baseUrlOf, childrenNamed, inheritedAttributes } from './elements';
import { evenTimes, fillTemplate, integerOf, listedTimes } from './template';
import type { TextSet } from './text-sets';

const SCHEMES = ['SegmentBase', 'SegmentList', 'SegmentTemplate'];

export interface Addressing {
  segments: StreamSegment[];
  /** The second on the track's own clock at which the period begins. */
  timeOffset: number;
}

/** Finds the segments by a template, from a list, or else as one file. */
export function addressingOf({ period, set, representation }: TextSet): Addressing {
  const baseUrl = baseUrlOf(representation, baseUrlOf(set, period.baseUrl));
  const schemes = [period.element, set, representation].flatMap((level) =>
    SCHEMES.flatMap((name) => childrenNamed(level, name).slice(0, 1)),
  );
  const innermost = (name: string): XmlElement[] =>
    schemes.map((scheme) => childrenNamed(scheme, name)).findLast((children) => children.length > 0) ?? [];
  const { media, initialization, duration, startNumber, endNumber, ...clock } = inheritedAttributes(schemes);
  const timescale = positiveNumberOf(clock.timescale) ?? 1;
  const from = integerOf(clock.presentationTimeOffset) ?? 0n;
  const placeholders = {
    RepresentationID: representation.attributes.id,
    Bandwidth: representation.attributes.bandwidth,
  };

  function segmentTimes(): bigint[] {
    const length = (period.end - period.start) * timescale;
    const [timeline] = innermost('SegmentTimeline');
    if (timeline) return listedTimes(timeline, from, length);
    const segmentDuration = integerOf(duration);
    return segmentDuration ? evenTimes(segmentDuration, from, length) : [from];
  }

  function byTemplate(template: string): StreamResource[] {
    const times = segmentTimes();
    const first = integerOf(startNumber) ?? 1n;
    const last = integerOf(endNumber);
    return times.slice(0, last === undefined ? undefined : Number(last - first) + 1).map((time, index) => ({
      url: resolveUrl(fillTemplate(template, { ...placeholders, Time: time, Number: first + BigInt(index) }), baseUrl),
    }));
  }

  function byList(): StreamResource[] {
    const entries = innermost('SegmentURL');
    if (entries.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
    if (entries.length === 0) return [{ url: baseUrl }];
    return entries.map(({ attributes }) => resourceOf(attributes.media, attributes.mediaRange, baseUrl));
  }

  const header = innermost('Initialization')[0]?.attributes;
  const init = initialization
    ? { url: resolveUrl(fillTemplate(initialization, placeholders), baseUrl) }
    : header && resourceOf(header.sourceURL, header.range, baseUrl);
  const segments = (media ? byTemplate(media) : byList()).map((resource) => ({ ...resource, init }));
  return { segments, timeOffset: Number(from) / timescale };
}

function resourceOf(reference: string | undefined, range: string | undefined, baseUrl: string): StreamResource {
  const [first = 0, last = -1] = range?.split('-', 2).map(Number) ?? [];
  return {
    url: reference ? resolveUrl(reference, baseUrl) : baseUrl,
    range: range ? byteRange(first, last) : undefined,
  };
}
