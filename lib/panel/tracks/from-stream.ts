import type { Route } from '@/lib/frames/listing';
import type { FrameFetch } from '@/lib/sources/frame-fetch';
import { readInWorker } from '@/lib/sources/reader-client';
import type { TrackOption } from '@/lib/sources/track-option';
import type { Stream, StreamTrack } from '@/lib/streams/stream';
import type { Lookups } from '../lookups';
import type { TabSession } from '../tab-session';
import type { Finding } from './finding';

const SOURCE = 'stream';

async function open(address: string, fetch: FrameFetch): Promise<Stream> {
  const { openStream } = await import('@/lib/streams/open-stream');
  return openStream(address, {
    fetch: (part, range) => fetch(part, { range }),
    read: (bytes) => readInWorker(bytes, {}),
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

/** A frame may have loaded several streams: other players', earlier episodes, ads. The length tells which is ours. */
function streamOfLength(streams: readonly Stream[], duration: number | null): Stream | undefined {
  const fits = (stream: Stream): boolean =>
    !stream.isLive && Math.abs((stream.duration ?? Infinity) - (duration ?? -Infinity)) < 2;
  const candidates = [...streams.filter(({ isMain }) => !isMain), ...streams.filter(({ isMain }) => isMain)];
  return candidates.findLast(fits) ?? candidates.findLast(({ isLive }) => isLive);
}

/** The whole subtitle tracks of the stream that a route plays. Those of a live stream come from the player alone. */
export function findingOfStream(tab: TabSession, route: Route, lookups: Lookups): Finding | undefined {
  if (route.manifests.length === 0) return undefined;
  const pathOf = (address: string): string => address.split('?', 1)[0] ?? '';
  const streams = new Map<Stream, string>();
  let firstFault: Finding['fault'];
  let looking = false;
  for (const address of route.manifests) {
    if ([...streams.keys()].some(({ parts }) => parts.map(pathOf).includes(pathOf(address)))) continue;
    const { value, fault } = lookups.get(`${route.id} ${address}`, () => open(address, tab.fetchAs(route.frameId)));
    looking = !value && !fault;
    if (looking) break;
    if (value) streams.set(value, address);
    firstFault ??= fault;
  }
  const stream = streamOfLength([...streams.keys()], route.state.duration);
  if (!stream) return { source: SOURCE, tracks: [], looking, fault: firstFault };
  if (stream.isLive) return { source: SOURCE, tracks: [], isLive: true, needsCaptionsOn: stream.tracks.length > 0 };
  return {
    source: SOURCE,
    tracks: stream.tracks.map((track) => optionOfStreamTrack(track, `${route.id} ${streams.get(stream)}`)),
  };
}
