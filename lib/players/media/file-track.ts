import { labelOf, urlOf } from '@/lib/untrusted';
import type { TrackInfo } from '../contract';
import { stableAddress } from '../media-key';
import type { FoundTrack } from '../track-board';

/** A track as a page or a library describes it. */
export interface TrackFields {
  kind?: unknown;
  label?: unknown;
  language?: unknown;
  isDefault?: unknown;
  generated?: unknown;
}

const READABLE_KINDS: readonly TrackInfo['kind'][] = ['captions', 'subtitles', 'descriptions', 'chapters', 'metadata'];

/** Undefined for thumbnails and other tracks that are not for reading. */
export function trackInfo(id: string, fields: TrackFields): TrackInfo | undefined {
  const named = labelOf(fields.kind).toLowerCase() || 'subtitles';
  const kind = READABLE_KINDS.find((readable) => readable === named);
  if (!kind) return undefined;
  return {
    id,
    kind,
    label: labelOf(fields.label),
    language: labelOf(fields.language),
    isDefault: fields.isDefault === true,
    generated: fields.generated === true || undefined,
  };
}

/** For a track with no address. */
export function idOfFields({ kind, language, label }: TrackFields): string {
  return `cues:${[kind, language, label].map(labelOf).join(' ')}`;
}

/** A short stand-in for an address, which may be a whole file in a data URL. */
function digest(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `${text.length}-${hash >>> 0}`;
}

/** The track at an address. Its id is the same whoever names it, and on each visit, since corrections hang on it. */
export function fileTrack(source: unknown, fields: TrackFields): FoundTrack | undefined {
  const address = urlOf(source, document.baseURI)?.href;
  const info = address && trackInfo(`file:${digest(stableAddress(address))}`, fields);
  return address && info ? { ...info, read: () => ({ address }) } : undefined;
}

export function trackOfElement({
  src,
  kind,
  label,
  srclang,
  default: isDefault,
}: HTMLTrackElement): FoundTrack | undefined {
  return fileTrack(src, { kind, label, language: srclang, isDefault });
}
