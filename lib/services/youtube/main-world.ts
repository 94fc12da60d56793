import { dig, fieldsOf, listOf } from '@/lib/core/util/untrusted';
import { invoke } from '@/lib/players/main-world/invoke';

/** The player's getters, keyed by the names that the widget protocol uses for their values. */
const GETTERS = {
  playerState: 'getPlayerState',
  currentTime: 'getCurrentTime',
  duration: 'getDuration',
  volume: 'getVolume',
  muted: 'isMuted',
  playbackRate: 'getPlaybackRate',
  availablePlaybackRates: 'getAvailablePlaybackRates',
  videoLoadedFraction: 'getVideoLoadedFraction',
  videoData: 'getVideoData',
  inline: 'isInline',
  playlist: 'getPlaylist',
  playlistIndex: 'getPlaylistIndex',
  progressState: 'getProgressState',
  sphericalProperties: 'getSphericalProperties',
};

export const youTubeQueries = {
  youTubeInfo: (player: Element): unknown =>
    Object.fromEntries(Object.entries(GETTERS).map(([name, getter]) => [name, invoke(player, getter)])),

  youTubeResponse(player: Element): unknown {
    const { captions, videoDetails } = fieldsOf(invoke(player, 'getPlayerResponse'));
    return { captions, videoDetails };
  },

  youTubePlayerBar(player: Element, videoId: string): unknown {
    const response = invoke(player, 'getWatchNextResponse');
    // This response lags behind when the player moves on to the next video.
    if ((dig(response, 'currentVideoEndpoint', 'watchEndpoint', 'videoId') ?? videoId) !== videoId) return undefined;
    const bar = 'decoratedPlayerBarRenderer';
    return dig(response, 'playerOverlays', 'playerOverlayRenderer', bar, bar, 'playerBar');
  },

  youTubeAudioTrackCaptions: (player: Element): unknown =>
    listOf(dig(invoke(player, 'getAudioTrack'), 'captionTracks')).map((track) => {
      const { url, languageCode, kind, vssId } = fieldsOf(track);
      return { url, languageCode, kind, vssId };
    }),

  youTubeConfig(): unknown {
    const get = (name: string): unknown => invoke(dig(window, 'ytcfg'), 'get', name);
    return { apiKey: get('INNERTUBE_API_KEY'), clientName: get('INNERTUBE_CLIENT_NAME') };
  },
};
