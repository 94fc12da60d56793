import { isMp4, typeAt } from '@/lib/core/streams/media/boxes';
import type { Chapter } from '@/lib/core/tracks/chapters';
import { swallow } from '@/lib/core/util/log';
import type { Container, ContainerTools, ContainerTrack } from '../container';
import { ignoreDamage } from '../damage';
import type { ReadAhead } from '../file/read-ahead';
import { MAX_CHAPTERS } from '../limits';
import { describeTrack } from './describe-track';
import { FragmentScan, hasDenseFragments } from './fragment-scan';
import { type Movie, readMovie } from './movie';
import { readMp4Track, type TrackContext } from './read-track';
import { MAX_NERO_CHAPTERS, readNeroChapters, readTitle } from './user-data';

/** QuickTime files from before `ftyp` may begin with these. */
const OLD_FIRST_BOXES = new Set(['mdat', 'wide', 'skip', 'pnot']);

export function isMovie(head: Uint8Array): boolean {
  return isMp4(head) || (head[0] === 0 && OLD_FIRST_BOXES.has(typeAt(head, 4)));
}

export async function openMp4(source: ReadAhead, tools: ContainerTools): Promise<Container> {
  const movie = await readMovie(source);
  const context = { file: source.file, tools, movieTimescale: movie.timescale };
  return {
    title: (await readTitle(source, movie).catch(ignoreDamage)) ?? '',
    tracks: await listTracks(source, movie, context),
    chapters: await readChapters(source, movie, context),
  };
}

async function listTracks(source: ReadAhead, movie: Movie, context: TrackContext): Promise<ContainerTrack[]> {
  const { mvex, end: start } = movie;
  const traks = movie.textTraks.filter(({ id }) => !movie.chapterIds.has(id));
  if (traks.length === 0) return [];
  const isDense = Boolean(mvex && (await hasDenseFragments(source, start).catch(ignoreDamage)));
  const scan = mvex && new FragmentScan(source.file, { start, isDense, mvex, tracks: traks });
  const tracks: ContainerTrack[] = [];
  for (const trak of traks) {
    const fields = await describeTrack(source, trak).catch(ignoreDamage);
    const read: ContainerTrack['read'] = (options) => readMp4Track(trak, { ...context, scan }, options);
    if (fields) tracks.push({ ...fields, ...(isDense && source.file.wholeFileCost()), read });
  }
  return tracks;
}

/** Nero's list costs no further request, so the chapter track is read only if that list is absent or full. */
async function readChapters(source: ReadAhead, movie: Movie, context: TrackContext): Promise<Chapter[]> {
  const nero = (await readNeroChapters(source, movie).catch(ignoreDamage)) ?? [];
  const trak = movie.textTraks.find(({ id }) => movie.chapterIds.has(id));
  if (!trak || (nero.length > 0 && nero.length < MAX_NERO_CHAPTERS)) return nero;
  // Nobody has asked for this track, so its samples count against the limits on opening a file.
  const content = await readMp4Track(trak, { ...context, file: source }).catch(swallow());
  const cues = content?.cues.slice(0, MAX_CHAPTERS) ?? [];
  return cues.length > nero.length ? cues.map(({ start, text }) => ({ start, title: text })) : nero;
}
