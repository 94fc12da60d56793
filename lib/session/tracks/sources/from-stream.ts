import type { Stream, StreamTrack } from '@/lib/core/streams/stream';
import { swallow } from '@/lib/core/util/log';
import type { PlayerReport } from '@/lib/protocol/player';
import { type FrameFetch, keepingHidden } from '@/lib/session/fetching/frame-fetch';
import type { Route } from '@/lib/session/frames/listing';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '../track-option';
import type { TrackListing } from './listing';
import type { Lookups, Outcome } from './lookups';

const SOURCE = 'stream';

async function open(url: string, asFrame: FrameFetch): Promise<Stream> {
  const fetch = keepingHidden(asFrame);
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

const isAsLong = (a: number | null | undefined, b: number | null): boolean =>
  Math.abs((a ?? Infinity) - (b ?? -Infinity)) < 2;

/**
 * A frame may have loaded several streams: other players', earlier episodes, ads. Ours is the latest of the player's
 * length. Between two players of one length there is no telling, and no transcript is better than the wrong one.
 */
function streamOf(tab: TabSession, route: Route, streams: readonly Stream[]): Stream | undefined {
  const { duration } = route.state;
  const isRival = ({ id, manifests, state }: PlayerReport): boolean =>
    id !== route.id && manifests.length > 0 && isAsLong(state.duration, duration);
  const hasRival = tab.frame(route.frameId)?.players.some(isRival);
  const mainLast = streams.toSorted((a, b) => Number(a.isMain) - Number(b.isMain));
  const fitting = mainLast.filter((stream) => !stream.isLive && isAsLong(stream.duration, duration));
  if (hasRival && fitting.filter(({ isMain }) => isMain).length > 1) return undefined;
  return fitting.at(-1) ?? mainLast.findLast(({ isLive }) => isLive);
}

/** The manifest of the stream that a route plays, if that can be told. */
export async function manifestOf(tab: TabSession, route: Route): Promise<string | undefined> {
  const streams = new Map<Stream, string>();
  for (const url of route.manifests) {
    if ([...streams.keys()].some(({ parts }) => parts.includes(url))) continue;
    const stream = await open(url, tab.fetchAs(route.frameId)).catch(swallow());
    if (stream) streams.set(stream, url);
  }
  const stream = streamOf(tab, route, [...streams.keys()]);
  return stream && streams.get(stream);
}

function lookUp(tab: TabSession, { id, frameId, state }: Route, url: string, lookups: Lookups): Outcome<Stream> {
  const look = (): Promise<Stream> => open(url, tab.fetchAs(frameId));
  const first = lookups.get(`${id} ${url}`, look);
  if (!first.value?.isLive || !state.paused) return first;
  // A broadcast that has ended stops its player, and is then a recording.
  const again = lookups.get(`${id} ${url} ${state.duration} ${Math.round(state.clock.time)}`, look);
  return again.value && !again.value.isLive ? lookups.replace(`${id} ${url}`, again) : first;
}

/** The whole subtitle tracks of the stream that a route plays. Those of a live stream come from the player alone. */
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
  if (!stream) return { source: SOURCE, tracks: [], looking, fault: firstFault };
  if (stream.isLive) return { source: SOURCE, tracks: [], isLive: true, needsCaptionsOn: stream.tracks.length > 0 };
  return {
    source: SOURCE,
    tracks: stream.tracks.map((track) => optionOfStreamTrack(track, `${route.id} ${streams.get(stream)}`)),
  };
}
