import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { byteRange, MAX_SEGMENTS, resolveUrl, type StreamResource, type StreamSegment } from '../resource';
import type { ByteRange } from '../stream';
import { type HlsPlaylist, tagAttributes, tagsOf } from './tags';

/** A segment's span is its position in the playlist, in seconds. */
export interface HlsSegment extends StreamSegment, Span {
  /**
   * The discontinuity sequence number. Segments between two discontinuities share a clock, and have the same number in
   * all playlists of the stream.
   */
  discontinuity: number;
  /** The whole segment is encrypted. Encrypting only the samples leaves their times readable, and does not count. */
  isEncrypted: boolean;
}

export interface MediaPlaylist {
  isLive: boolean;
  duration: number;
  segments: HlsSegment[];
}

export function parseMediaPlaylist(playlist: HlsPlaylist): MediaPlaylist {
  const segments: HlsSegment[] = [];
  // Some tags apply to all the segments that follow, and others only to the next segment.
  const ongoing = { discontinuity: 0, isEncrypted: false, init: undefined as StreamResource | undefined };
  let next: { duration?: number; range?: ByteRange; isGap?: boolean } = {};
  let isLive = true;
  let time = 0;
  let nextByte = 0;
  for (const { name, value } of tagsOf(playlist)) {
    switch (name) {
      case 'EXTINF':
        next.duration = durationOf(value);
        break;
      case 'EXT-X-BYTERANGE':
        next.range = rangeOf(value, nextByte);
        nextByte = next.range[1] + 1;
        break;
      case 'EXT-X-GAP':
        next.isGap = true;
        break;
      case 'EXT-X-DISCONTINUITY-SEQUENCE':
        ongoing.discontinuity = Number.parseInt(value, 10) || 0;
        break;
      case 'EXT-X-DISCONTINUITY':
        ongoing.discontinuity++;
        break;
      case 'EXT-X-KEY':
        ongoing.isEncrypted = tagAttributes(value).METHOD?.startsWith('AES-') ?? false;
        break;
      case 'EXT-X-MAP':
        ongoing.init = initOf(value, playlist.url);
        break;
      case 'EXT-X-PLAYLIST-TYPE':
        isLive &&= value !== 'VOD';
        break;
      case 'EXT-X-ENDLIST':
        isLive = false;
        break;
      case 'URI': {
        const span = { start: time, end: time + (next.duration ?? 0) };
        if (!next.isGap)
          segments.push({ url: resolveUrl(value, playlist.url), range: next.range, ...span, ...ongoing });
        if (segments.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
        time = span.end;
        next = {};
      }
    }
  }
  return { isLive, duration: time, segments };
}

function durationOf(value: string): number {
  const seconds = Number.parseFloat(value);
  return seconds > 0 && seconds < Number.MAX_SAFE_INTEGER ? seconds : 0;
}

function initOf(value: string, base: string): StreamResource {
  const { URI = '', BYTERANGE } = tagAttributes(value);
  return { url: resolveUrl(URI, base), range: BYTERANGE ? rangeOf(BYTERANGE, 0) : undefined };
}

/** Parses `length@offset`, or a length alone for a range that follows the previous range. */
function rangeOf(value: string, nextByte: number): ByteRange {
  const [length = 0, first = nextByte] = value.split('@', 2).map(Number);
  return byteRange(first, first + length - 1);
}
