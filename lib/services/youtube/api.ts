/** YouTube's player API, which has the same names and units on the message route and the inside route. */

import { timeAt } from '@/lib/core/timeline/clock';
import { Failure } from '@/lib/core/util/failure';
import { booleanOf, dig, type Fields, labelOf, listOf, numberOf, urlOf } from '@/lib/core/util/untrusted';
import type { Player } from '@/lib/players/player';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands } from '@/lib/protocol/player';
import { lookCommand } from './spherical';
import { isVideoId, videoIdOf } from './urls';

const PLAYING = 1;
const BUFFERING = 3;

export type CallApi = (method: string, ...values: unknown[]) => void;

function playVersion(player: Player, call: CallApi, href: string | null): void {
  const url = urlOf(href);
  const id = href === null ? player.identity.mediaKey.replace('youtube:', '') : url && videoIdOf(url);
  if (!id) throw new Failure('versionElsewhere', 'YouTube');
  const { clock, paused } = player.state;
  if (href !== null) player.alias(`youtube:${id}`);
  call(paused ? 'cueVideoById' : 'loadVideoById', id, timeAt(clock, Date.now()));
}

export function commandsOf(player: Player, call: CallApi): Commands {
  return {
    playVersion: (url) => playVersion(player, call, url),
    play: () => call('playVideo'),
    pause: () => call('pauseVideo'),
    seek: (time) => call('seekTo', time, true),
    setVolume: (volume) => call('setVolume', Math.round(volume * 100)),
    setMuted: (muted) => call(muted ? 'mute' : 'unMute'),
    setRate: (rate) => call('setPlaybackRate', rate),
    playItem: (index) => call('playVideoAt', index),
  };
}

/** Null clears an earlier fault, and undefined leaves it as it is. */
function readFault(isPlayable: boolean | undefined, state: number | undefined): StateUpdate['fault'] {
  if (isPlayable === false) return { code: 'unavailable', detail: '' };
  return state === PLAYING ? null : undefined;
}

/** `info` holds the values of the API's getters, named without `get` or `is`. Any value may be absent. */
function readInfo(info: Fields, knownDuration: number | null): StateUpdate {
  const state = numberOf(info.playerState);
  const duration = numberOf(info.duration) ?? knownDuration ?? 0;
  const loadedFraction = numberOf(info.videoLoadedFraction);
  const rates = listOf(info.availablePlaybackRates).flatMap((rate) => numberOf(rate) ?? []);
  const end = numberOf(dig(info.progressState, 'seekableEnd'));
  const isPlayable = booleanOf(dig(info.videoData, 'isPlayable'));
  return {
    time: numberOf(info.currentTime),
    rate: numberOf(info.playbackRate),
    paused: state === undefined ? undefined : state !== PLAYING && state !== BUFFERING,
    buffering: state === undefined ? undefined : state === BUFFERING,
    duration,
    buffered: loadedFraction === undefined ? undefined : Math.floor(loadedFraction * duration),
    volume: numberOf(info.volume, 100),
    muted: booleanOf(info.muted),
    rates: rates.length > 0 ? rates.slice(0, 50) : undefined,
    isLive: info.videoData === undefined ? undefined : dig(info.videoData, 'isLive') === true,
    seekable: end ? { start: numberOf(dig(info.progressState, 'seekableStart')) ?? 0, end } : undefined,
    fault: readFault(isPlayable, state),
  };
}

/** The frame's URL names only the first video, so the id that the player reports takes precedence. */
function describeVideo(player: Player, videoData: unknown): void {
  const id = dig(videoData, 'video_id');
  if (!isVideoId(id)) return;
  const title = labelOf(dig(videoData, 'title'));
  const mediaKey = `youtube:${id}`;
  if (title || mediaKey !== player.identity.mediaKey) player.describe({ mediaKey, title });
}

/** `exact` holds the values that the inside route can read more precisely than the API, and overrides `info`. */
export function applyInfo(player: Player, info: Fields, call: CallApi, exact: StateUpdate = {}): void {
  describeVideo(player, info.videoData);
  player.update({ ...readInfo(info, player.state.duration), ...exact });
  // The API lists only the ids of a playlist's videos.
  if ('playlist' in info)
    player.showPlaylist(
      listOf(info.playlist).map(() => ''),
      info.playlistIndex,
    );
  if ('sphericalProperties' in info) {
    player.offer({ look: lookCommand(info.sphericalProperties, (view) => call('setSphericalProperties', view)) });
  }
}
