import { boxesAt, invalidBox, type Mp4Box, openFullBox } from '@/lib/core/streams/media/boxes';
import type { SampleLocation } from '@/lib/core/streams/media/samples';

/** Yields the samples of the body of an `stbl` box. There are as many as it claims, so the caller must set a limit. */
export function* tableSamples(stbl: Uint8Array, timescale: number): Generator<SampleLocation> {
  const sizes = sampleSizes(stbl);
  const durations = sampleDurations(boxesAt(stbl, 'stts')[0]);
  let time = 0;
  for (const chunk of chunksOf(stbl)) {
    let { offset } = chunk;
    for (let index = 0; index < chunk.sampleCount; index++) {
      const { done, value: size } = sizes.next();
      if (done) return;
      const end = time + (durations.next().value ?? 0);
      yield { start: time / timescale, end: end / timescale, offset, size };
      time = end;
      offset += size;
    }
  }
}

/** Each entry of `stsc` gives the number of samples in the chunks from its first one until that of the next entry. */
function* chunksOf(stbl: Uint8Array): Generator<{ offset: number; sampleCount: number }> {
  const [co64] = boxesAt(stbl, 'co64');
  const offsets = openFullBox(co64 ?? boxesAt(stbl, 'stco')[0]).fields;
  const runs = openFullBox(boxesAt(stbl, 'stsc')[0]).fields;
  let runsLeft = runs.uint32();
  const nextRunStart = (): number => (runsLeft-- > 0 ? runs.uint32() : Infinity);
  let runStart = nextRunStart();
  let sampleCount = 0;
  for (let chunk = 1, count = offsets.uint32(); chunk <= count; chunk++) {
    for (; runStart <= chunk; runStart = nextRunStart()) {
      sampleCount = runs.uint32();
      runs.skip(4);
    }
    yield { offset: co64 ? offsets.uint64() : offsets.uint32(), sampleCount };
  }
}

function* sampleSizes(stbl: Uint8Array): Generator<number, undefined> {
  const [stz2] = boxesAt(stbl, 'stz2');
  const { fields } = openFullBox(stz2 ?? boxesAt(stbl, 'stsz')[0]);
  const fixedSize = stz2 ? 0 : fields.uint32();
  const bits = stz2 ? fields.skip(3).uint(1) : 32;
  if (![4, 8, 16, 32].includes(bits)) throw invalidBox();
  for (let left = fields.uint32(); left > 0; left--) {
    if (bits === 4) {
      const pair = fields.uint(1);
      yield pair >> 4;
      if (--left > 0) yield pair & 0xf;
    } else {
      yield fixedSize || fields.uint(bits / 8);
    }
  }
}

function* sampleDurations(stts: Mp4Box | undefined): Generator<number, undefined> {
  const { fields } = openFullBox(stts);
  for (let runsLeft = fields.uint32(); runsLeft > 0; runsLeft--) {
    const count = fields.uint32();
    const duration = fields.uint32();
    for (let index = 0; index < count; index++) yield duration;
  }
}
