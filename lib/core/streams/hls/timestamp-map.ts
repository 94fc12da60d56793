import type { Cue } from '@/lib/core/transcript/model';
import { vttTimestamp } from '@/lib/core/transcript/syntax/timing';
import { MPEG_TICKS_PER_SECOND } from '../media/first-time';
import type { ParsedSegment } from '../read-segments';
import type { HlsSegment } from './media-playlist';

export type ParsedHlsSegment = ParsedSegment<HlsSegment>;

/** The same moment on the media's clock and on the cues' clock, in seconds. */
export interface TimestampMap {
  media: number;
  local: number;
}

export function timestampMapOf({ header = '' }: ParsedHlsSegment): TimestampMap | undefined {
  const line = /^X-TIMESTAMP-MAP=.*/m.exec(header)?.[0];
  if (!line) return undefined;
  const ticks = /MPEGTS: *(\d{1,16})/.exec(line)?.[1] ?? 0;
  const local = /LOCAL: *([\d:.]+)/.exec(line)?.[1] ?? '';
  return { media: Number(ticks) / MPEG_TICKS_PER_SECOND, local: vttTimestamp(local) ?? 0 };
}

/** How many seconds the media's clock is ahead of the cues' clock. Without a map, the standard makes them equal. */
export function clockOffsetOf(parsed: ParsedHlsSegment): number {
  const map = timestampMapOf(parsed);
  return map ? map.media - map.local : 0;
}

export function firstCueOf({ batches }: ParsedHlsSegment): Cue | undefined {
  return batches.find((batch) => batch.length > 0)?.[0];
}
