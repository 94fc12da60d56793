import { boxesAt, invalidBox, type Mp4Box, openFullBox, typeAt } from './boxes';

/** Real files have only a handful of tracks. */
const MAX_MP4_TRACKS = 64;

export interface Mp4Track {
  id: number;
  /** Units of time in a second. */
  timescale: number;
  /** The type of the track's samples, such as `wvtt`. */
  format: string;
  /** The duration and size of samples that do not state their own. */
  defaults: SampleDefaults;
}

export interface SampleDefaults {
  duration: number;
  size: number;
}

/** The tracks that the header of a fragmented MP4 declares. */
export function tracksOf(init: Uint8Array): Mp4Track[] {
  const defaults = new Map(boxesAt(init, 'moov', 'mvex', 'trex').map(defaultsOf));
  return boxesAt(init, 'moov', 'trak')
    .slice(0, MAX_MP4_TRACKS)
    .map(({ body }) => {
      const id = fieldAfterDates(boxesAt(body, 'tkhd')[0]);
      const timescale = fieldAfterDates(boxesAt(body, 'mdia', 'mdhd')[0]);
      const [descriptions] = boxesAt(body, 'mdia', 'minf', 'stbl', 'stsd');
      if (!timescale || !descriptions) throw invalidBox();
      const format = typeAt(descriptions.body, 12);
      return { id, timescale, format, defaults: defaults.get(id) ?? { duration: 0, size: 0 } };
    });
}

/** Reads the field after the creation and modification times: the id in `tkhd`, and the timescale in `mdhd`. */
export function fieldAfterDates(box: Mp4Box | undefined): number {
  const { version, fields } = openFullBox(box);
  return fields.skip(version === 1 ? 16 : 8).uint32();
}

export function defaultsOf(trex: Mp4Box): [id: number, SampleDefaults] {
  const { fields } = openFullBox(trex);
  return [fields.uint32(), { duration: fields.skip(4).uint32(), size: fields.uint32() }];
}
