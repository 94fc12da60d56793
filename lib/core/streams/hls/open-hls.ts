import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import type { Stream, StreamTools } from '../stream';
import { isMainPlaylist, parseMainPlaylist } from './main-playlist';
import { type MediaPlaylist, parseMediaPlaylist } from './media-playlist';
import { readHlsTrack } from './read-track';
import { isPlaylist, type Playlist } from './tags';

export async function openHls(playlist: Playlist, tools: StreamTools): Promise<Stream> {
  if (!isMainPlaylist(playlist)) {
    return { ...extentOf(parseMediaPlaylist(playlist)), isMain: false, parts: [], tracks: [] };
  }
  const { variants, subtitles, parts, variables } = parseMainPlaylist(playlist);

  async function load(part: string): Promise<MediaPlaylist> {
    const { bytes, address } = await tools.fetch(part);
    if (bytes.length > LIMITS.transcriptBytes) throw new Failure('tooLarge');
    const text = new TextDecoder().decode(bytes);
    if (!isPlaylist(text)) throw new Failure('notAStream');
    return parseMediaPlaylist({ text, address, imports: variables });
  }

  // Only a media playlist tells whether the stream is live. Where the media's own cannot be had, a track's will do.
  const candidates = [...variants.slice(0, 2), ...subtitles.slice(0, 1).map(({ address }) => address)];
  const [source, media] = await firstToLoad(candidates, load);
  const mediaSegments = variants.includes(source) ? media.segments : [];
  const tracks = subtitles.map(({ address, ...track }) => ({
    ...track,
    read: async () => readHlsTrack((await load(address)).segments, mediaSegments, tools),
  }));
  return { ...extentOf(media), isMain: true, parts, tracks };
}

function extentOf({ isLive, duration }: MediaPlaylist): Pick<Stream, 'isLive' | 'duration'> {
  return { isLive, duration: isLive ? undefined : duration };
}

async function firstToLoad(
  addresses: readonly string[],
  load: (address: string) => Promise<MediaPlaylist>,
): Promise<[address: string, MediaPlaylist]> {
  let firstFailure: unknown;
  for (const address of addresses) {
    try {
      return [address, await load(address)];
    } catch (error) {
      firstFailure ??= error;
    }
  }
  throw firstFailure ?? new Failure('malformed', 'the playlist names no media');
}
