/** Writes subtitle tracks as fragmented MP4, which ffmpeg cannot do for WebVTT. */

export interface Sample {
  duration: number;
  data: Uint8Array;
}

const zeros = (count: number): Buffer => Buffer.alloc(count);
const IDENTITY = words(0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000);
const TRACK_ID = 1;
const UNDETERMINED_LANGUAGE = 0x55c40000;

export function words(...values: number[]): Buffer {
  const bytes = zeros(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, index * 4);
  return bytes;
}

export function box(type: string, ...parts: (Uint8Array | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([words(body.length + 8), Buffer.from(type), body]);
}

export function initSegment(format: 'wvtt' | 'stpp', timescale: number): Buffer {
  const settings = format === 'wvtt' ? box('vttC', 'WEBVTT') : 'http://www.w3.org/ns/ttml\0\0\0';
  const table = box(
    'stbl',
    box('stsd', words(0, 1), box(format, words(0, 1), settings)),
    ...['stts', 'stsc', 'stco'].map((type) => box(type, zeros(8))),
    box('stsz', zeros(12)),
  );
  const media = box(
    'mdia',
    box('mdhd', words(0, 0, 0, timescale, 0, UNDETERMINED_LANGUAGE)),
    box('hdlr', zeros(8), format === 'wvtt' ? 'text' : 'subt', zeros(13)),
    box('minf', box('nmhd', zeros(4)), box('dinf', box('dref', words(0, 1), box('url ', words(1)))), table),
  );
  const movie = box(
    'moov',
    box('mvhd', words(0, 0, 0, timescale, 0, 0x10000, 0x1000000, 0, 0), IDENTITY, zeros(24), words(TRACK_ID + 1)),
    box('trak', box('tkhd', words(3, 0, 0, TRACK_ID), zeros(24), IDENTITY, zeros(8)), media),
    box('mvex', box('trex', words(0, TRACK_ID, 1, 0, 0, 0))),
  );
  return Buffer.concat([box('ftyp', 'iso6', zeros(4), 'iso6dash'), movie]);
}

/** Times are in the units of the track. */
export function fragment(start: number, samples: Sample[], sequence = 1): Buffer {
  const header = (dataOffset: number): Buffer =>
    box(
      'moof',
      box('mfhd', words(0, sequence)),
      box(
        'traf',
        box('tfhd', words(0x20000, TRACK_ID)),
        box('tfdt', words(0x1000000, Math.floor(start / 2 ** 32), start % 2 ** 32)),
        box('trun', words(0x301, samples.length, dataOffset), ...samples.map((s) => words(s.duration, s.data.length))),
      ),
    );
  return Buffer.concat([header(header(0).length + 8), box('mdat', ...samples.map(({ data }) => data))]);
}

/** A span in which these texts, or none, are on screen. */
export function vttSample(duration: number, ...texts: string[]): Sample {
  const cues = texts.map((text) => box('vttc', box('payl', text)));
  return { duration, data: cues.length > 0 ? Buffer.concat(cues) : box('vtte') };
}
