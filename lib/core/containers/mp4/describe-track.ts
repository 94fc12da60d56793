import { boxesAt, type Mp4Box, openFullBox } from '@/lib/core/streams/media/boxes';
import type { ContainerTrack } from '../container';
import { unlessDamaged } from '../damage';
import type { ByteSource } from '../file/read-ahead';
import { markedUtf16, trackLanguage, utf8 } from '../text';
import { findBox, loadBox } from './file-boxes';
import type { TextTrak } from './text-trak';

/** QuickTime's numbers for languages, from 0. Later numbers are rare, and count as undetermined. */
const MACINTOSH_LANGUAGES =
  'en fr de it nl sv es da pt no he ja ar fi el is mt tr hr zh-Hant ur hi th ko lt pl hu et lv se fo fa ru zh-Hans nl-BE ga sq ro cs sk sl yi sr mk bg uk'.split(
    ' ',
  );
const FIRST_ISO_LANGUAGE = 0x400;
const UNSPECIFIED_LANGUAGE = 0x7fff;
/** Muxers put their own name, or that of the imported file, where a user may put the track's. */
const STOCK_NAME = /handler|core media|gpac|mediabunny|\.(?:srt|vtt|ttxt|ttml|xml)\b/i;
const HANDLER_NAME_AT = 24;
/** The top bit of the display flags of `tx3g`. */
const ALL_SAMPLES_FORCED = 0x80;

export async function describeTrack(source: ByteSource, track: TextTrak): Promise<Omit<ContainerTrack, 'read'>> {
  const inMedia = async (type: string): Promise<Mp4Box | undefined> =>
    loadBox(source, await findBox(source, track.mdia, type));
  const udta = await loadBox(source, await findBox(source, track.trak, 'udta'));
  const userData = (type: string): Uint8Array[] =>
    unlessDamaged(() => udta && boxesAt(udta.body, type).map(({ body }) => body)) ?? [];
  // A `kind` box has a scheme and then a role, as in DASH or HTML. A `tagc` box has one of Apple's characteristics.
  const roles = [
    ...userData('kind').map((body) => utf8(body.subarray(body.indexOf(0, 4) + 1))),
    ...userData('tagc').map((body) => utf8(body)),
  ].join(' ');
  return {
    id: String(track.id),
    label: utf8(userData('name')[0]) || assetText(userData('titl')[0]) || handlerName(await inMedia('hdlr')),
    language:
      trackLanguage(utf8((await inMedia('elng'))?.body.subarray(4))) || trackLanguage(codeOf(await inMedia('mdhd'))),
    kind: kindOf(roles),
    isDefault: track.isEnabled,
    isForced:
      /forced/.test(roles) || (track.format === 'tx3g' && Boolean((track.description[0] ?? 0) & ALL_SAMPLES_FORCED)),
  };
}

/** Reads a box of 3GPP's metadata, whose text follows a version, flags and a language. */
export function assetText(body: Uint8Array = new Uint8Array()): string {
  const text = body.subarray(6);
  return markedUtf16(text)?.replaceAll('\0', '') ?? utf8(text);
}

function kindOf(roles: string): ContainerTrack['kind'] {
  if (/description|describes-video/.test(roles)) return 'descriptions';
  return /caption|describes-music-and-sound/.test(roles) ? 'captions' : 'subtitles';
}

/** QuickTime puts a length before the name, and MP4 a zero after it. */
function handlerName(hdlr: Mp4Box | undefined): string {
  const bytes = hdlr?.body.subarray(HANDLER_NAME_AT) ?? new Uint8Array();
  const name = utf8(bytes[0] === bytes.length - 1 ? bytes.subarray(1) : bytes);
  return STOCK_NAME.test(name) ? '' : name;
}

/** An ISO 639 code is packed as three letters of five bits. */
function codeOf(mdhd: Mp4Box | undefined): string {
  const { version, fields } = openFullBox(mdhd);
  const packed = fields.skip(version === 1 ? 28 : 16).uint(2);
  if (packed < FIRST_ISO_LANGUAGE || packed === UNSPECIFIED_LANGUAGE) return MACINTOSH_LANGUAGES[packed] ?? '';
  return String.fromCharCode(...[10, 5, 0].map((shift) => 0x60 + ((packed >> shift) & 0x1f)));
}
