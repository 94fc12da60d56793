import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { boxesAt, invalidBox, type Mp4Box, openFullBox } from './boxes';
import type { Mp4Track, SampleDefaults } from './tracks';

export interface Sample extends Span {
  data: Uint8Array;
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

export function fragmentsOf(segment: Uint8Array, track: Mp4Track): Mp4Fragment[] {
  return boxesAt(segment, 'moof').flatMap((moof) =>
    boxesAt(moof.body, 'traf').flatMap(({ body }) => {
      const { flags, fields } = openFullBox(boxesAt(body, 'tfhd')[0]);
      if (fields.uint32() !== track.id) return [];
      const base = flags & TFHD.base ? fields.uint64() : moof.offset;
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
  let time = 0;
  // A box can claim any count, or the same bytes many times. The segment's length bounds the work.
  let bytesLeft = segment.length;
  for (const fragment of fragmentsOf(segment, track)) {
    time = fragment.time ?? time;
    let at = fragment.base;
    for (const trun of fragment.truns) {
      const { flags, fields } = openFullBox(trun);
      const count = fields.uint32();
      if (flags & TRUN.offset) at = fragment.base + fields.int32();
      if (flags & TRUN.firstFlags) fields.skip(4);
      for (let index = 0; index < count; index++) {
        const duration = flags & TRUN.duration ? fields.uint32() : fragment.defaults.duration;
        const size = flags & TRUN.size ? fields.uint32() : fragment.defaults.size;
        if (flags & TRUN.flags) fields.skip(4);
        const start = time + (flags & TRUN.delay ? fields.int32() : 0);
        bytesLeft -= Math.max(size, MIN_SAMPLE_BYTES);
        if (bytesLeft < 0 || at < 0 || at + size > segment.length) throw invalidBox();
        // Each cue may be followed by a sample of silence.
        if (samples.length > 2 * LIMITS.cues) throw new Failure('tooManyCues');
        const data = segment.subarray(at, at + size);
        samples.push({ start: start / track.timescale, end: (start + duration) / track.timescale, data });
        time += duration;
        at += size;
      }
    }
  }
  return samples;
}

function decodeTimeOf(tfdt: Mp4Box): number {
  const { version, fields } = openFullBox(tfdt);
  return version === 1 ? fields.uint64() : fields.uint32();
}
