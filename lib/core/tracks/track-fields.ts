import { labelOf } from '@/lib/core/util/untrusted';
import type { TrackInfo } from './track';

/** A track as a page or a player library describes it, before validation. */
export interface TrackFields {
  kind?: unknown;
  label?: unknown;
  language?: unknown;
  isDefault?: unknown;
  generated?: unknown;
}

const READABLE_KINDS: readonly TrackInfo['kind'][] = ['captions', 'subtitles', 'descriptions', 'chapters', 'metadata'];

/** Returns undefined for thumbnails and other tracks that hold no text to read. */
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

/** The id of a track that has no URL. */
export function idOfFields({ kind, language, label }: TrackFields): string {
  return `cues:${[kind, language, label].map(labelOf).join(' ')}`;
}
