import { every } from '@/lib/core/util/lifetime';
import { dig, labelOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { hasApiSwitch } from '@/lib/players/embed/api-switch';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import type { Commands } from '@/lib/protocol/player';
import { matchingEmbedsOf } from '../service';
import { videoNest } from './service';

const POLL_INTERVAL_MS = 500;

const EVENTS: StateReaders = {
  ready: () => ({}),
  play: () => PLAYING,
  pause: () => PAUSED,
  ended: () => PAUSED,
  timeupdate: (data) => ({ time: numberOf(dig(data, 'currentTime')), duration: numberOf(dig(data, 'duration')) }),
  // The documentation does not say whether a getter's value comes bare or under its name.
  currentTime: (data) => ({ time: numberOf(dig(data, 'currentTime') ?? data) }),
  duration: (data) => ({ duration: numberOf(dig(data, 'duration') ?? data) }),
  error: (data) => ({ fault: { code: 'playerError', detail: labelOf(dig(data, 'message')) } }),
};

export const videoNestDriver: EmbedDriver = {
  ...matchingEmbedsOf(videoNest),
  attach(embed) {
    if (!hasApiSwitch(embed, 'api')) return undefined;
    const { player, url, post, whileOnlyRoute } = embed;
    const send = (method: string, value?: unknown): void => post(JSON.stringify({ method, value }));
    const commands: Commands = {
      play: () => send('play'),
      pause: () => send('pause'),
      seek(time) {
        send('seek', time);
        send('getCurrentTime');
      },
      // The player never reports its volume, so these two commands are assumed to have worked.
      setVolume(volume) {
        send('setVolume', volume);
        player.update({ volume });
      },
      setMuted(muted) {
        send(muted ? 'mute' : 'unmute');
        player.update({ muted });
      },
    };
    const requestState = (): void => {
      if (player.state.duration === null) send('getDuration');
      if (player.state.paused) send('getCurrentTime');
    };
    player.update({ muted: url.searchParams.get('muted') === '1' });
    whileOnlyRoute((signal) => every(POLL_INTERVAL_MS, requestState, signal));

    return {
      receive({ event, data }) {
        if (typeof event !== 'string' || !Object.hasOwn(EVENTS, event)) return;
        const update = readState(EVENTS, event, data);
        if (event === 'timeupdate') player.updateWithProgress(update);
        else player.update(update);
        player.answered(commands);
      },
    };
  },
};
