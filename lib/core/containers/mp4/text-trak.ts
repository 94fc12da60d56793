import { Cursor, invalidBox, type Mp4Box, openFullBox, typeAt } from '@/lib/core/streams/media/boxes';
import { fieldAfterDates } from '@/lib/core/streams/media/tracks';
import type { ByteSource } from '../file/read-ahead';
import { type FileBox, findBox, loadBox } from './file-boxes';

const TEXT_HANDLERS = new Set(['text', 'sbtl', 'subt']);
const FORMATS = ['tx3g', 'text', 'wvtt', 'stpp'] as const;

/** A `trak` box whose samples are text. */
export interface TextTrak {
  id: number;
  timescale: number;
  format: (typeof FORMATS)[number];
  isEnabled: boolean;
  /** The fields of the first sample description that are particular to its format. */
  description: Uint8Array;
  elst: Mp4Box | undefined;
  trak: FileBox;
  mdia: FileBox;
  stbl: FileBox;
}

const TRACK_ENABLED = 0x1;
/** Offsets in the body of `hdlr`, and in that of `stsd`. */
const HANDLER_TYPE_AT = 8;
const FORMAT_AT = 12;
const DESCRIPTION_AT = 24;

/** Returns undefined for any other track, such as sound, video or subtitles that are pictures. */
export async function readTextTrak(source: ByteSource, trak: FileBox): Promise<TextTrak | undefined> {
  const mdia = await findBox(source, trak, 'mdia');
  const hdlr = await loadBox(source, await findBox(source, mdia, 'hdlr'));
  if (!mdia || !hdlr || !TEXT_HANDLERS.has(typeAt(hdlr.body, HANDLER_TYPE_AT))) return undefined;
  const stbl = await findBox(source, mdia, 'minf', 'stbl');
  const stsd = await loadBox(source, await findBox(source, stbl, 'stsd'));
  const format = FORMATS.find((known) => stsd && known === typeAt(stsd.body, FORMAT_AT));
  if (!stbl || !stsd || !format) return undefined;
  const tkhd = await loadBox(source, await findBox(source, trak, 'tkhd'));
  const elst = await loadBox(source, await findBox(source, trak, 'edts', 'elst'));
  const timescale = fieldAfterDates(await loadBox(source, await findBox(source, mdia, 'mdhd')));
  if (!timescale) throw invalidBox();
  const isEnabled = Boolean(openFullBox(tkhd).flags & TRACK_ENABLED);
  const description = stsd.body.subarray(DESCRIPTION_AT);
  return { id: fieldAfterDates(tkhd), timescale, format, isEnabled, description, elst, trak, mdia, stbl };
}

export async function chapterTrackIds(source: ByteSource, trak: FileBox): Promise<number[]> {
  const chap = await loadBox(source, await findBox(source, trak, 'tref', 'chap'));
  if (!chap) return [];
  const ids = new Cursor(chap.body);
  return Array.from({ length: chap.body.length >> 2 }, () => ids.uint32());
}
