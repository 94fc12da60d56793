import type { MainWorldQuery } from '@/lib/content/main-world/queries';
import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import { type TrackFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { urlOf } from '@/lib/core/util/untrusted';
import type { FetchOptions } from '@/lib/protocol/fetch';
import type { Service } from './catalog';

/** Both act as the embed's own frame where it can be entered. Their results cannot be trusted. */
export interface SourceTools {
  json(url: URL, options?: FetchOptions): Promise<unknown>;
  queryMainWorld(query: MainWorldQuery): Promise<unknown>;
}

/** Where a service keeps the whole tracks of the media at an embed's address. */
export interface CaptionSource extends Service {
  list(embed: URL, tools: SourceTools): Promise<FoundTrack[]>;
}

export function trackOf(
  id: string,
  fields: TrackFields,
  read: () => TrackContent | Promise<TrackContent>,
): FoundTrack[] {
  const info = trackInfo(id, { kind: 'captions', ...fields });
  return info ? [{ ...info, read }] : [];
}

/** Signed addresses change between visits, so the id is made without the query. */
export function trackAt(source: unknown, base: URL, fields: TrackFields): FoundTrack[] {
  const url = urlOf(source, base);
  return url ? trackOf(`${url.pathname} ${fields.language}`, fields, () => ({ url: url.href })) : [];
}

export function withQuery(path: string, base: URL, query: Record<string, string>): URL {
  return new URL(`${path}?${new URLSearchParams(query)}`, base);
}

export function lastSegment({ pathname }: URL): string {
  return pathname.split('/').findLast(Boolean) ?? '';
}
