import type { Chapter } from '@/lib/core/tracks/chapters';
import type { Container } from '../container';
import { ignoreDamage } from '../damage';
import type { ByteSource } from '../file/read-ahead';
import { MAX_CHAPTERS, MAX_TRACKS } from '../limits';
import { utf8 } from '../text';
import { Fields, LATIN_1 } from './fields';
import { bytesOf, framesOf, HEADER_BYTES, restore, type Stretch, sizeAt, type TagFormat } from './frames';
import { syncedTextTrack } from './synced-text';

const TAG_FLAGS = { unsynchronised: 0x80, extendedHeader: 0x40 };
/** Version 3 unsynchronises the tag as a whole, so a frame cannot be passed over without fetching it. */
const MAX_RESTORED_TAG_BYTES = 4 * 1024 * 1024;
const MAX_TEXT_BYTES = 2048;
const MAX_CONTENTS_BYTES = 16 * 1024;
const MAX_FRAMES_IN_CHAPTER = 16;
/** A table of contents counts its entries in one byte. */
const MAX_LISTED_CHAPTERS = 255;

export function isId3(head: Uint8Array): boolean {
  return utf8(head.subarray(0, 3)) === 'ID3' && (head[3] === 3 || head[3] === 4);
}

export async function openId3(source: ByteSource): Promise<Container> {
  const { frames, format } = await openTag(source);
  const container: Container = { title: '', chapters: [], tracks: [] };
  const chapters: { id: string; chapter: Chapter }[] = [];
  const listedIds = new Set<string>();
  try {
    for await (const { id, body } of framesOf(frames, format, ['TIT2', 'CHAP', 'CTOC', 'SYLT'])) {
      if (id === 'TIT2') container.title ||= await readText(body);
      else if (id === 'CHAP' && chapters.length < MAX_CHAPTERS) chapters.push(await readChapter(body, format));
      else if (id === 'CTOC' && listedIds.size < MAX_CHAPTERS) await readContents(body, listedIds);
      else if (id === 'SYLT' && container.tracks.length < MAX_TRACKS) {
        const track = await syncedTextTrack(body, String(container.tracks.length + 1));
        if (track) container.tracks.push(track);
      }
    }
  } catch (error) {
    ignoreDamage(error);
  }
  // A chapter that the contents leave out only marks where a picture or a link changes.
  const listed = chapters.filter(({ id }) => listedIds.has(id));
  const shown = listed.length > 0 && chapters.length <= MAX_LISTED_CHAPTERS ? listed : chapters;
  return { ...container, chapters: shown.map(({ chapter }) => chapter) };
}

async function openTag(source: ByteSource): Promise<{ frames: Stretch; format: TagFormat }> {
  const header = await source.read(0, HEADER_BYTES);
  const version = header[3] === 3 ? 3 : 4;
  const flags = header[5] ?? 0;
  const isUnsynchronised = Boolean(flags & TAG_FLAGS.unsynchronised);
  const stored = { source, start: HEADER_BYTES, end: HEADER_BYTES + sizeAt(header, 6, true) };
  const frames = isUnsynchronised && version === 3 ? await restore(stored, MAX_RESTORED_TAG_BYTES) : stored;
  // Only in version 4 does the size of the extended header count its own four bytes.
  if (flags & TAG_FLAGS.extendedHeader) {
    frames.start += sizeAt(await bytesOf(frames, 4), 0, version === 4) + (version === 3 ? 4 : 0);
  }
  return { frames, format: { version, isUnsynchronised: isUnsynchronised && version === 4 } };
}

async function readText(body: Stretch): Promise<string> {
  const fields = new Fields(await bytesOf(body, MAX_TEXT_BYTES));
  return fields.string(fields.uint(1));
}

async function readChapter(body: Stretch, { version }: TagFormat): Promise<{ id: string; chapter: Chapter }> {
  const fields = new Fields(await bytesOf(body, MAX_TEXT_BYTES));
  const id = fields.string(LATIN_1);
  const start = fields.uint(4) / 1000;
  // The end time and two byte offsets come before the chapter's own frames.
  const frames = { ...body, start: body.start + fields.offset + 12 };
  const { value: title } = await framesOf(
    frames,
    { version, isUnsynchronised: false },
    ['TIT2'],
    MAX_FRAMES_IN_CHAPTER,
  ).next();
  return { id, chapter: { start, title: title ? await readText(title.body) : '' } };
}

async function readContents(body: Stretch, listedIds: Set<string>): Promise<void> {
  const fields = new Fields(await bytesOf(body, MAX_CONTENTS_BYTES));
  // The table's own id and its flags come first.
  fields.string(LATIN_1);
  fields.take(1);
  for (let left = fields.uint(1); left > 0 && !fields.isAtEnd; left--) listedIds.add(fields.string(LATIN_1));
}
