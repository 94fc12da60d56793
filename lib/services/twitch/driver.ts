import { booleanOf, dig, type Fields, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands } from '@/lib/protocol/player';
import { matchingEmbedsOf } from '../service';
import { twitch } from './service';

const NAMESPACE = 'twitch-embed-player-proxy';
const COMMAND = { hideCaptions: 0, pause: 2, play: 3, seek: 4, quality: 8, muted: 10, volume: 11 };

function readState(state: Fields): StateUpdate {
  const playback = typeof state.playback === 'string' ? state.playback : undefined;
  const options = listOf(state.qualitiesAvailable)
    .slice(0, 30)
    .map((quality) => ({
      id: labelOf(dig(quality, 'group') ?? quality),
      label: labelOf(dig(quality, 'name') ?? quality),
    }));
  return {
    time: numberOf(state.currentTime),
    duration: numberOf(state.duration),
    volume: numberOf(state.volume),
    muted: booleanOf(state.muted),
    paused: playback ? playback !== 'Playing' && playback !== 'Buffering' : undefined,
    buffering: playback ? playback === 'Buffering' : undefined,
    quality: options.length > 0 ? { current: labelOf(state.quality), options } : undefined,
  };
}

/** The frame pushes its state unasked, and takes commands with no handshake. */
export const twitchDriver: EmbedDriver = {
  ...matchingEmbedsOf(twitch),
  attach({ player, url, isLate, post }) {
    const isLive = url.searchParams.has('channel') && !url.searchParams.has('video');
    const command = (eventName: number) => (params: unknown) =>
      post({ namespace: NAMESPACE, eventName, params: params ?? null });
    const commands: Commands = {
      play: command(COMMAND.play),
      pause: command(COMMAND.pause),
      seek: isLive ? undefined : command(COMMAND.seek),
      setVolume: command(COMMAND.volume),
      setMuted: command(COMMAND.muted),
      hideCaptions(hides) {
        if (hides) command(COMMAND.hideCaptions)(null);
      },
      setQuality: command(COMMAND.quality),
    };
    let lastQuality: Fields = {};
    player.update({ isLive });
    // A frame that is still loading would lose a command, so commands normally wait for its first message. But a frame
    // that loaded before Sidecue may send nothing while paused.
    if (isLate) player.offer(commands);
    return {
      receive({ namespace, eventName, params }) {
        if (namespace === 'twitch-embed' && eventName === 'ready') player.answered(commands);
        if (namespace !== NAMESPACE || eventName !== 'UPDATE_STATE') return;
        const update = fieldsOf(params);
        // A report may be partial, and the current quality and the list of qualities arrive separately.
        lastQuality = {
          quality: update.quality ?? lastQuality.quality,
          qualitiesAvailable: update.qualitiesAvailable ?? lastQuality.qualitiesAvailable,
        };
        player.update(readState({ ...update, ...lastQuality }));
        player.answered(commands);
      },
    };
  },
};
