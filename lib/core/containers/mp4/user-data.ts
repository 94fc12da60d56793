import { Cursor, openFullBox, typeAt } from '@/lib/core/streams/media/boxes';
import type { Chapter } from '@/lib/core/tracks/chapters';
import { decodeAs } from '@/lib/core/transcript/encoding/text-decoder';
import { roundToThousandths } from '@/lib/core/util/numbers';
import type { ByteSource } from '../file/read-ahead';
import { utf8 } from '../text';
import { assetText } from './describe-track';
import { type FileBox, findBox, loadBox } from './file-boxes';
import type { Movie } from './movie';

const TITLE = '©nam';
const UTF16_DATA = 2;
/** The count and the lengths of the titles are one byte each. */
export const MAX_NERO_CHAPTERS = 255;
const MAX_CHPL_BYTES = 68 * 1024;
const NERO_TICKS_PER_SECOND = 10_000_000;

/** Looks in iTunes' item list, then in QuickTime's user data, and then in 3GPP's. */
export async function readTitle(source: ByteSource, { udta, meta }: Movie): Promise<string> {
  const listed = await itemListTitle(source, (await findBox(source, udta, 'meta')) ?? meta);
  if (listed) return listed;
  const name = await loadBox(source, await findBox(source, udta, TITLE));
  if (!name) return assetText((await loadBox(source, await findBox(source, udta, 'titl')))?.body);
  // The text follows its length and its language.
  return utf8(name.body.subarray(4, 4 + new Cursor(name.body).uint(2)));
}

export async function readNeroChapters(source: ByteSource, { udta }: Movie): Promise<Chapter[]> {
  const chpl = await loadBox(source, await findBox(source, udta, 'chpl'), MAX_CHPL_BYTES);
  if (!chpl) return [];
  const { version, fields } = openFullBox(chpl);
  return Array.from({ length: fields.skip(version > 0 ? 4 : 0).uint(1) }, () => ({
    start: roundToThousandths(fields.uint64() / NERO_TICKS_PER_SECOND),
    title: utf8(fields.take(fields.uint(1))),
  }));
}

async function itemListTitle(source: ByteSource, meta: FileBox | undefined): Promise<string> {
  if (!meta) return '';
  // In MP4 this box begins with a version and flags, and in QuickTime it does not.
  const start = typeAt(await source.read(meta.start, 8), 4) === 'hdlr' ? meta.start : meta.start + 4;
  const data = await loadBox(source, await findBox(source, { start, end: meta.end }, 'ilst', TITLE, 'data'));
  if (!data) return '';
  const text = data.body.subarray(8);
  return openFullBox(data).flags === UTF16_DATA ? decodeAs(text, 'utf-16be') : utf8(text);
}
