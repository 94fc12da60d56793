/** Writes MP4 files that ffmpeg does not, or that are too large to keep. */
import { box, words } from '../streams/boxes';
import { lengthOf, type Part } from './server';

export const FTYP = box('ftyp', 'isom', words(0));

export function textSample(text: string | Buffer): Buffer {
  const bytes = Buffer.from(text);
  return Buffer.concat([words(bytes.length).subarray(2), bytes]);
}

export function trak(
  id: number,
  handler: string,
  tables: Buffer[],
  extra: { trak?: Buffer; mdia?: Buffer } = {},
): Buffer {
  const stsd = box('stsd', words(0, 1), box(handler === 'sbtl' ? 'tx3g' : 'avc1', Buffer.alloc(38)));
  const header = [
    box('mdhd', words(0, 0, 0, 1000, 0, 0x55c40000)),
    box('hdlr', words(0, 0), handler, Buffer.alloc(13)),
  ];
  const mdia = box('mdia', ...header, extra.mdia ?? '', box('minf', box('stbl', stsd, ...tables)));
  return box('trak', box('tkhd', words(3, 0, 0, id)), mdia, extra.trak ?? '');
}

export function moov(...children: Buffer[]): Buffer {
  return box('moov', box('mvhd', words(0, 0, 0, 1000, 0)), ...children);
}

/**
 * A film with a cue every 4.8 seconds, whose text lies between its video, with the `moov` at the end.
 * The video's tables have the size that 25 frames a second and their sound need.
 */
export function film(seconds: number, bitsPerSecond: number): { parts: Part[]; cueCount: number } {
  const cueCount = Math.floor(seconds / 4.8);
  const media: Part[] = [];
  const samples: { offset: number; size: number; duration: number }[] = [];
  let offset = FTYP.length + 16;
  for (let index = 0; index < cueCount * 2; index++) {
    const sample = textSample(index % 2 ? '' : `Line ${index / 2} of the film, with some words\nand a second row.`);
    const duration = index % 2 ? 1300 : 3500;
    // The bit rate swings between a half and one and a half times its mean.
    const video = Math.round((((duration / 1000) * bitsPerSecond) / 8) * (1 + Math.sin(index / 9) / 2));
    samples.push({ offset, size: sample.length, duration });
    media.push(sample, video);
    offset += sample.length + video;
  }
  const wide = (value: number): number[] => [Math.floor(value / 2 ** 32), value % 2 ** 32];
  const tables = [
    box('stts', words(0, samples.length, ...samples.flatMap(({ duration }) => [1, duration]))),
    box('stsc', words(0, 1, 1, 1, 1)),
    box('stsz', words(0, 0, samples.length, ...samples.map(({ size }) => size))),
    box('co64', words(0, samples.length, ...samples.flatMap((sample) => wide(sample.offset)))),
  ];
  const padding = [box('stsz', Buffer.alloc(seconds * 400))];
  const mdat = Buffer.concat([words(1), Buffer.from('mdat'), words(...wide(lengthOf(media) + 16))]);
  const movie = moov(trak(1, 'vide', padding), trak(2, 'soun', padding), trak(3, 'sbtl', tables));
  return { parts: [FTYP, mdat, ...media, movie], cueCount };
}
