/** A clip as it stands in the form. Its fields hold whatever is typed, valid or not. */

import type { Clip } from '@/lib/core/clips/clip';
import { FieldFailure, spanOf, typedTime } from '@/lib/core/clips/clip';
import type { Region } from '@/lib/core/clips/fragment';
import { quoteOf } from '@/lib/core/clips/quote';
import type { Cue } from '@/lib/core/transcript/model';

export const REGION_FIELDS = ['x', 'y', 'width', 'height'] as const;

export type TypedRegion = Pick<Region, 'unit'> & Record<(typeof REGION_FIELDS)[number], string>;

export interface Draft {
  mediaKey: string;
  /** The clip that is being changed, as it was when the form opened. */
  base?: Clip;
  /** The id of the clip before which a new clip is inserted. */
  before?: string;
  /** The media's duration, for a clip that does not belong to the chosen media. */
  duration?: number;
  isTouched?: boolean;
  /** The unsaved draft that this draft has replaced. It is restored when this draft is saved or cancelled. */
  displaced?: Draft;
  start: string;
  end: string;
  title: string;
  note: string;
  /** Undefined while the quote is derived from the start and the end. */
  quote?: string;
  isQuoteTyped?: boolean;
  region?: TypedRegion;
}

export function typedRegion({ unit, x, y, width, height }: Region): TypedRegion {
  return { unit, x: String(x), y: String(y), width: String(width), height: String(height) };
}

export function draftOf(mediaKey: string, clip: Clip, cues: readonly Cue[]): Draft {
  const { start, end, title, note, quote, region } = clip;
  return {
    mediaKey,
    base: clip,
    start: typedTime(start),
    end: end === start ? '' : typedTime(end),
    title,
    note,
    quote,
    isQuoteTyped: quote !== '' && quote !== quoteOf(cues, clip),
    region: region && typedRegion(region),
  };
}

/** Returns undefined unless the fields are whole numbers that form a box. A box in percent must fit the picture. */
export function regionOf(typed: TypedRegion | undefined): Region | undefined {
  if (!typed) return undefined;
  const numbers = REGION_FIELDS.map((field) => Number(/^\d{1,6}$/.exec(typed[field].normalize('NFKC').trim())?.[0]));
  const [x = NaN, y = NaN, width = NaN, height = NaN] = numbers;
  const limit = typed.unit === 'percent' ? 100 : Infinity;
  const isBox = width > 0 && height > 0 && x + width <= limit && y + height <= limit;
  return isBox ? { unit: typed.unit, x, y, width, height } : undefined;
}

export function quoteIn(draft: Draft, cues: readonly Cue[]): string {
  try {
    return draft.quote ?? quoteOf(cues, spanOf(draft, null));
  } catch {
    // The times are still being typed.
    return '';
  }
}

/** Throws a `FieldFailure` for the first invalid field. */
export function clipOf(draft: Draft, cues: readonly Cue[], duration: number | null): Clip {
  const { base } = draft;
  const span = spanOf(draft, duration);
  const region = regionOf(draft.region);
  if (draft.region && !region) throw new FieldFailure('region', 'badRegion');
  return {
    id: base?.id ?? crypto.randomUUID(),
    ...span,
    title: draft.title.trim(),
    note: draft.note.trim(),
    quote: quoteIn(draft, cues).trim(),
    ...(region && { region }),
    // A clip is ranked by its start, unless the user has moved it.
    rank: base && base.rank !== base.start ? base.rank : span.start,
    changedAt: Date.now(),
    ...(base && { past: [...(base.past ?? []), base.changedAt] }),
  };
}
