import type { ContainerTrack } from '../container';
import { MAX_TRACKS } from '../limits';
import { trackLanguage } from '../text';
import { type Compression, compressionsOf } from './compression';
import { childOf, childrenOf, stringIn, uintIn } from './ebml';
import { ID, NANOSECONDS_PER_SECOND } from './ids';

/** WebM and Matroska store WebVTT in different ways. */
type Codec = 'srt' | 'ass' | 'matroska-vtt' | 'webm-vtt';

export interface TextEntry {
  number: number;
  codec: Codec;
  codecPrivate: Uint8Array | undefined;
  compressions: Compression[];
  /** The seconds that a block lasts unless it says so itself. */
  defaultDuration: number | undefined;
  fields: Omit<ContainerTrack, 'read'>;
}

const CODECS = new Map<string, Codec>([
  ['S_TEXT/UTF8', 'srt'],
  ['S_TEXT/ASCII', 'srt'],
  ['S_TEXT/ASS', 'ass'],
  ['S_TEXT/SSA', 'ass'],
  ['S_ASS', 'ass'],
  ['S_SSA', 'ass'],
  ['S_TEXT/WEBVTT', 'matroska-vtt'],
  ['D_WEBVTT/SUBTITLES', 'webm-vtt'],
  ['D_WEBVTT/CAPTIONS', 'webm-vtt'],
  ['D_WEBVTT/DESCRIPTIONS', 'webm-vtt'],
]);

/** Lists the tracks whose text can be read, given the body of `Tracks`. */
export function textEntriesOf(tracks: Uint8Array | undefined): TextEntry[] {
  const entries = new Map<number, TextEntry>();
  for (const body of childrenOf(tracks, ID.TrackEntry)) {
    const entry = textEntryOf(body);
    if (entry && !entries.has(entry.number)) entries.set(entry.number, entry);
    if (entries.size === MAX_TRACKS) break;
  }
  return [...entries.values()];
}

function textEntryOf(body: Uint8Array): TextEntry | undefined {
  const codecId = stringIn(body, ID.CodecID) ?? '';
  const codec = CODECS.get(codecId);
  const number = uintIn(body, ID.TrackNumber);
  const compressions = compressionsOf(body);
  if (!codec || !number || !compressions) return undefined;
  return {
    number,
    codec,
    codecPrivate: childOf(body, ID.CodecPrivate),
    compressions,
    defaultDuration: (uintIn(body, ID.DefaultDuration) ?? 0) / NANOSECONDS_PER_SECOND || undefined,
    // A track is English and a default one unless it says otherwise.
    fields: {
      id: String(number),
      label: stringIn(body, ID.Name) ?? '',
      language: trackLanguage(stringIn(body, ID.LanguageBCP47) || (stringIn(body, ID.Language) ?? 'eng')),
      kind: kindOf(body, codecId),
      isDefault: uintIn(body, ID.FlagDefault) !== 0,
      isForced: Boolean(uintIn(body, ID.FlagForced)),
    },
  };
}

function kindOf(body: Uint8Array, codecId: string): ContainerTrack['kind'] {
  if (codecId.endsWith('/DESCRIPTIONS') || uintIn(body, ID.FlagTextDescriptions)) return 'descriptions';
  return codecId.endsWith('/CAPTIONS') || uintIn(body, ID.FlagHearingImpaired) ? 'captions' : 'subtitles';
}
