import { labelOf } from '@/lib/core/util/untrusted';
import type { Container, ContainerTools } from './container';
import { RangedFile } from './file/ranged-file';
import { ReadAhead, type ReadAheadLimits } from './file/read-ahead';
import { isId3, openId3 } from './id3/open-id3';
import { isMatroska, openMatroska } from './matroska/open-matroska';
import { isMovie, openMp4 } from './mp4/open-mp4';

/** Most files need under ten requests. A podcast needs one more for each chapter that has a picture. */
const OPENING: ReadAheadLimits = { windowBytes: 16 * 1024, windows: 32, requests: 300, bytes: 32 * 1024 * 1024 };

/**
 * Finds the title, chapters and text tracks of an MP4, Matroska, WebM or MP3 file, which are told apart by content.
 * Any other file gives an empty container, and a damaged one gives what could be read.
 * @throws Failure `malformed`, a code for an exceeded limit, or whatever `tools.fetchRange` throws.
 */
export async function openContainer(tools: ContainerTools): Promise<Container> {
  const { title, chapters, tracks } = await openByContent(new ReadAhead(new RangedFile(tools), OPENING), tools);
  return {
    title: labelOf(title),
    chapters: chapters
      .map((chapter) => ({ ...chapter, title: labelOf(chapter.title) }))
      .sort((a, b) => (a.start ?? 0) - (b.start ?? 0)),
    tracks: tracks.map((track) => ({ ...track, label: labelOf(track.label) })),
  };
}

async function openByContent(source: ReadAhead, tools: ContainerTools): Promise<Container> {
  const head = await source.read(0, 16);
  if (isMovie(head)) return openMp4(source, tools);
  if (isMatroska(head)) return openMatroska(source);
  if (isId3(head)) return openId3(source);
  return { title: '', chapters: [], tracks: [] };
}
