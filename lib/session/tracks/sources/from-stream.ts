import type { Stream, StreamTrack } from '@/lib/core/streams/stream';
import { swallow } from '@/lib/core/util/log';
import type { PlayerReport } from '@/lib/protocol/player';
import { type FrameFetch, stickyHiddenFetch } from '@/lib/session/fetching/frame-fetch';
import type { Route } from '@/lib/session/frames/listing';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '../track-option';
import type { TrackListing } from './listing';
import type { Lookups, Outcome } from './lookups';

export const STREAM_SOURCE = 'stream';
const DURATION_TOLERANCE_SECONDS = 2;

async function fetchStream(url: string, asFrame: FrameFetch): Promise<Stream> {
  const fetch = stickyHiddenFetch(asFrame);
  const { openStream } = await import('@/lib/core/streams/open-stream');
  return openStream(url, {
    fetch: (part, range) => fetch(part, { range }),
    read: (bytes) => parseBytes(bytes, { isPart: true }),
  });
}

function optionOfStreamTrack(track: StreamTrack, version: string): TrackOption {
  return {
    ...track,
    id: `stream:${track.id}`,
    version,
    async read() {
      const { cues, missing } = await track.read();
      return { cues, warnings: missing > 0 ? [{ code: 'missingSegments', detail: String(missing) }] : [] };
    },
  };
}

/** An unknown duration matches nothing. */
function isSameDuration(a: number | null | undefined, b: number | null): boolean {
  return Math.abs((a ?? Infinity) - (b ?? -Infinity)) < DURATION_TOLERANCE_SECONDS;
}

/**
 * Picks the route's stream. A frame may have loaded several: other players', earlier episodes and ads. The route's is
 * the latest stream with the player's duration. Two players with the same duration cannot be told apart, and then
 * showing no transcript is better than showing the wrong one.
 */
function streamOf(tab: TabSession, route: Route, streams: readonly Stream[]): Stream | undefined {
  const { duration } = route.state;
  const isRival = ({ id, manifests, state }: PlayerReport): boolean =>
    id !== route.id && manifests.length > 0 && isSameDuration(state.duration, duration);
  const hasRival = tab.frame(route.frameId)?.players.some(isRival);
  const mainLast = streams.toSorted((a, b) => Number(a.isMain) - Number(b.isMain));
  const matching = mainLast.filter((stream) => !stream.isLive && isSameDuration(stream.duration, duration));
  if (hasRival && matching.filter(({ isMain }) => isMain).length > 1) return undefined;
  return matching.at(-1) ?? mainLast.findLast(({ isLive }) => isLive);
}

/** The URL of the manifest of the stream that a route plays, if that stream can be identified. */
export async function manifestOf(tab: TabSession, route: Route): Promise<string | undefined> {
  const streams = new Map<Stream, string>();
  for (const url of route.manifests) {
    if ([...streams.keys()].some(({ parts }) => parts.includes(url))) continue;
    const stream = await fetchStream(url, tab.fetchAs(route.frameId)).catch(swallow());
    if (stream) streams.set(stream, url);
  }
  const stream = streamOf(tab, route, [...streams.keys()]);
  return stream && streams.get(stream);
}

function lookUp(tab: TabSession, { id, frameId, state }: Route, url: string, lookups: Lookups): Outcome<Stream> {
  const load = (): Promise<Stream> => fetchStream(url, tab.fetchAs(frameId));
  const first = lookups.get(`${id} ${url}`, load);
  if (!first.value?.isLive || !state.paused) return first;
  // When a broadcast ends, its player stops and its stream becomes a recording, so check the manifest on a pause.
  const again = lookups.get(`${id} ${url} ${state.duration} ${Math.round(state.clock.time)}`, load);
  return again.value && !again.value.isLive ? lookups.replace(`${id} ${url}`, again) : first;
}

/** Lists the whole subtitle tracks of the stream that a route plays. A live stream's cues come only from its player. */
export function streamListing(tab: TabSession, route: Route, lookups: Lookups): TrackListing | undefined {
  if (route.manifests.length === 0) return undefined;
  const streams = new Map<Stream, string>();
  let firstFault: TrackListing['fault'];
  let looking = false;
  for (const url of route.manifests) {
    if ([...streams.keys()].some(({ parts }) => parts.includes(url))) continue;
    const { value, fault } = lookUp(tab, route, url, lookups);
    looking = !value && !fault;
    if (looking) break;
    if (value) streams.set(value, url);
    firstFault ??= fault;
  }
  const stream = streamOf(tab, route, [...streams.keys()]);
  if (!stream) return { source: STREAM_SOURCE, tracks: [], looking, fault: firstFault };
  if (stream.isLive)
    return { source: STREAM_SOURCE, tracks: [], isLive: true, needsCaptionsOn: stream.tracks.length > 0 };
  return {
    source: STREAM_SOURCE,
    tracks: stream.tracks.map((track) => optionOfStreamTrack(track, `${route.id} ${streams.get(stream)}`)),
  };
}
