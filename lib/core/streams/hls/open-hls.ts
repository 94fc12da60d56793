import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { logError } from '@/lib/core/util/log';
import type { Stream, StreamTools } from '../stream';
import { isMainPlaylist, parseMainPlaylist } from './main-playlist';
import { type MediaPlaylist, parseMediaPlaylist } from './media-playlist';
import { readHlsTrack } from './read-track';
import { type HlsPlaylist, isPlaylist } from './tags';

export async function openHls(playlist: HlsPlaylist, tools: StreamTools): Promise<Stream> {
  if (!isMainPlaylist(playlist)) {
    return { ...extentOf(parseMediaPlaylist(playlist)), isMain: false, parts: [], tracks: [] };
  }
  const { variants, subtitles, parts, variables } = parseMainPlaylist(playlist);

  async function load(playlistUrl: string): Promise<MediaPlaylist> {
    const { bytes, url } = await tools.fetch(playlistUrl);
    if (bytes.length > LIMITS.transcriptBytes) throw new Failure('tooLarge');
    const text = new TextDecoder().decode(bytes);
    if (!isPlaylist(text)) throw new Failure('notAStream');
    return parseMediaPlaylist({ text, url, imports: variables });
  }

  // Only a media playlist shows whether the stream is live. If no variant loads, a subtitle playlist will do.
  const candidates = [...variants.slice(0, 2), ...subtitles.slice(0, 1).map(({ url }) => url)];
  const [loadedUrl, media] = await firstToLoad(candidates, load);
  const mediaSegments = variants.includes(loadedUrl) ? media.segments : [];
  const tracks = subtitles.map(({ url, ...track }) => ({
    ...track,
    read: async () => readHlsTrack((await load(url)).segments, mediaSegments, tools),
  }));
  return { ...extentOf(media), isMain: true, parts, tracks };
}

function extentOf({ isLive, duration }: MediaPlaylist): Pick<Stream, 'isLive' | 'duration'> {
  return { isLive, duration: isLive ? undefined : duration };
}

async function firstToLoad(
  urls: readonly string[],
  load: (url: string) => Promise<MediaPlaylist>,
): Promise<[url: string, MediaPlaylist]> {
  let firstFailure: unknown;
  for (const url of urls) {
    try {
      return [url, await load(url)];
    } catch (error) {
      logError(error);
      firstFailure ??= error;
    }
  }
  throw firstFailure ?? new Failure('malformed', 'the playlist names no media');
}
