import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { boxesAt, invalidBox, type Mp4Box, openFullBox } from './boxes';
import type { Mp4Track, SampleDefaults } from './tracks';

export interface Sample extends Span {
  data: Uint8Array;
}

export interface SampleLocation extends Span {
  offset: number;
  size: number;
}

/** The part of one track that one `moof` box holds. */
export interface Mp4Fragment {
  /** When the fragment's first sample is decoded, in the track's units. */
  time: number | undefined;
  /** The offset in the segment to which the data offsets of the `trun` boxes are relative. */
  base: number;
  defaults: SampleDefaults;
  truns: Mp4Box[];
}

// The flags that say which fields a box has.
const TFHD = { base: 0x1, description: 0x2, duration: 0x8, size: 0x10 };
const TRUN = { offset: 0x1, firstFlags: 0x4, duration: 0x100, size: 0x200, flags: 0x400, delay: 0x800 };

/** No sample of subtitles is shorter than an empty box. */
const MIN_SAMPLE_BYTES = 8;
/** Each cue may be followed by a sample of silence. */
export const MAX_SAMPLES = 2 * LIMITS.cues;

/** @param origin Where the segment begins in its file, if offsets are to count from the start of the file. */
export function fragmentsOf(segment: Uint8Array, track: Mp4Track, origin = 0): Mp4Fragment[] {
  return boxesAt(segment, 'moof').flatMap((moof) =>
    boxesAt(moof.body, 'traf').flatMap(({ body }) => {
      const { flags, fields } = openFullBox(boxesAt(body, 'tfhd')[0]);
      if (fields.uint32() !== track.id) return [];
      const base = flags & TFHD.base ? fields.uint64() : origin + moof.offset;
      if (flags & TFHD.description) fields.skip(4);
      const duration = flags & TFHD.duration ? fields.uint32() : track.defaults.duration;
      const size = flags & TFHD.size ? fields.uint32() : track.defaults.size;
      return {
        time: boxesAt(body, 'tfdt').map(decodeTimeOf)[0],
        base,
        defaults: { duration, size },
        truns: boxesAt(body, 'trun'),
      };
    }),
  );
}

/** The samples of a subtitle track, with times in seconds. */
export function samplesOf(segment: Uint8Array, track: Mp4Track): Sample[] {
  const samples: Sample[] = [];
  // A box can claim any count, or the same bytes many times. The segment's length bounds the work.
  let bytesLeft = segment.length;
  for (const { start, end, offset, size } of locateSamples(fragmentsOf(segment, track), track.timescale)) {
    bytesLeft -= Math.max(size, MIN_SAMPLE_BYTES);
    if (bytesLeft < 0 || offset < 0 || offset + size > segment.length) throw invalidBox();
    if (samples.length > MAX_SAMPLES) throw new Failure('tooManyCues');
    samples.push({ start, end, data: segment.subarray(offset, offset + size) });
  }
  return samples;
}

/**
 * Yields as many samples as the boxes claim, so the caller must set a limit.
 * @param firstTime When the first fragment begins unless it says so itself, in the track's units.
 */
export function* locateSamples(
  fragments: readonly Mp4Fragment[],
  timescale: number,
  firstTime = 0,
): Generator<SampleLocation> {
  let time = firstTime;
  for (const fragment of fragments) {
    time = fragment.time ?? time;
    let offset = fragment.base;
    for (const trun of fragment.truns) {
      const { flags, fields } = openFullBox(trun);
      const count = fields.uint32();
      if (flags & TRUN.offset) offset = fragment.base + fields.int32();
      if (flags & TRUN.firstFlags) fields.skip(4);
      for (let index = 0; index < count; index++) {
        const duration = flags & TRUN.duration ? fields.uint32() : fragment.defaults.duration;
        const size = flags & TRUN.size ? fields.uint32() : fragment.defaults.size;
        if (flags & TRUN.flags) fields.skip(4);
        const start = time + (flags & TRUN.delay ? fields.int32() : 0);
        yield { start: start / timescale, end: (start + duration) / timescale, offset, size };
        time += duration;
        offset += size;
      }
    }
  }
}

function decodeTimeOf(tfdt: Mp4Box): number {
  const { version, fields } = openFullBox(tfdt);
  return version === 1 ? fields.uint64() : fields.uint32();
}
