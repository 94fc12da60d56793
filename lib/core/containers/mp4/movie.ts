import { invalidBox, type Mp4Box } from '@/lib/core/streams/media/boxes';
import { fieldAfterDates } from '@/lib/core/streams/media/tracks';
import { ignoreDamage } from '../damage';
import type { ByteSource } from '../file/read-ahead';
import { MAX_TRACKS } from '../limits';
import { childrenOf, type FileBox, findBox, loadBox } from './file-boxes';
import { chapterTrackIds, readTextTrak, type TextTrak } from './text-trak';

/** What a `moov` box says about text. */
export interface Movie {
  /** The units of time in a second, for the durations in edit lists. */
  timescale: number;
  textTraks: TextTrak[];
  /** The text tracks that other tracks name as their chapters. */
  chapterIds: Set<number>;
  /** The boxes that may hold the title and a list of chapters. */
  udta?: FileBox;
  meta?: FileBox;
  /** Present if the file is fragmented. */
  mvex?: Mp4Box | undefined;
  end: number;
}

/** Goes from header to header, so that the sample tables, which are nearly all of a `moov`, are not fetched. */
export async function readMovie(source: ByteSource): Promise<Movie> {
  const moov = await findBox(source, { start: 0, end: Infinity }, 'moov');
  if (!moov) throw invalidBox();
  const movie: Movie = { timescale: 0, textTraks: [], chapterIds: new Set(), end: moov.end };
  let trakCount = 0;

  async function addTrak(trak: FileBox): Promise<void> {
    const textTrak = await readTextTrak(source, trak);
    if (textTrak && movie.textTraks.every(({ id }) => id !== textTrak.id)) movie.textTraks.push(textTrak);
    for (const id of await chapterTrackIds(source, trak)) movie.chapterIds.add(id);
  }

  try {
    for await (const box of childrenOf(source, moov)) {
      if (box.type === 'trak' && trakCount++ < MAX_TRACKS) await addTrak(box).catch(ignoreDamage);
      else if (box.type === 'mvhd') movie.timescale = fieldAfterDates(await loadBox(source, box));
      else if (box.type === 'mvex') movie.mvex = await loadBox(source, box);
      else if (box.type === 'udta' || box.type === 'meta') movie[box.type] ??= box;
    }
  } catch (error) {
    ignoreDamage(error);
  }
  return movie;
}
