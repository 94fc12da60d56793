import type { Fault } from '@/lib/core/util/failure';
import { booleanOf, dig, type Fields, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands } from '@/lib/protocol/player';
import { isYandexMessage } from './signs';

const FAULT_BY_CODE: Record<number, string> = {
  5: 'cannotPlay',
  100: 'unavailable',
  101: 'removed',
  102: 'blocked',
  103: 'badAddress',
  150: 'restricted',
  151: 'private',
  152: 'embeddingForbidden',
  153: 'region',
  154: 'needsConfirmation',
};

const QUALITIES = {
  default: '',
  small: '240p',
  medium: '360p',
  large: '480p',
  hd720: '720p',
  hd1080: '1080p',
  highres: '1080p+',
};
const QUALITY_OPTIONS = Object.entries(QUALITIES).map(([id, label]) => ({ id, label }));

function faultOfCode(code: unknown): Fault {
  const number = typeof code === 'string' || typeof code === 'number' ? Number(code) : 0;
  return { code: FAULT_BY_CODE[number] ?? 'playerError', detail: '' };
}

const readPosition = (message: unknown): StateUpdate => ({
  time: numberOf(dig(message, 'time')),
  duration: numberOf(dig(message, 'duration')),
});

const EVENTS: StateReaders = {
  started: (message) => ({
    ...PLAYING,
    ...readPosition(message),
    time: numberOf(dig(message, 'time') ?? 0),
    ad: false,
  }),
  resumed: (message) => ({ ...PLAYING, ...readPosition(message), ad: false }),
  paused: (message) => ({ ...PAUSED, ...readPosition(message) }),
  ended: (message) => ({ ...PAUSED, ...readPosition(message), ad: false }),
  rewound: readPosition,
  volumechange: (message) => ({ volume: numberOf(dig(message, 'volume')), muted: booleanOf(dig(message, 'muted')) }),
  adShown: () => ({ ad: true }),
  error: (message) => ({ fault: faultOfCode(dig(message, 'code')) }),
};

/** Any site may speak this protocol, so a frame is recognised by its events alone. */
export const yandexDriver: EmbedDriver = {
  service: 'Yandex.Video',
  matchesMessage: isYandexMessage,
  attach({ player, post }) {
    /** The events that would confirm these commands are optional, so the expected update is applied at once. */
    const send = (message: Fields, expected: StateUpdate = {}): void => {
      post(message);
      player.update(expected);
    };
    const commands: Commands = {
      play: () => send({ method: 'play' }),
      pause: () => send({ method: 'pause' }),
      seek: (time) => send({ method: 'seek', time }, { time }),
      setVolume: (volume) => send({ method: 'setVolume', volume }, { volume }),
      setMuted: (muted) => send({ method: muted ? 'mute' : 'unmute' }, { muted }),
      setQuality: (quality) =>
        send({ method: 'setQuality', quality }, { quality: { current: quality, options: QUALITY_OPTIONS } }),
    };
    let adDuration: number | undefined;
    player.update({ quality: { current: 'default', options: QUALITY_OPTIONS } });
    player.answered(commands);
    return {
      receive(message) {
        if (message.event === 'adShown') adDuration = numberOf(message.duration);
        if (message.event !== 'timeupdate') return player.update(readState(EVENTS, message.event, message));
        // No event marks the end of an ad, but the duration changes back to that of the main content.
        const isMainContent = message.duration === player.state.duration && message.duration !== adDuration;
        player.updateWithProgress({ ...readPosition(message), ad: player.state.ad && !isMainContent });
      },
    };
  },
};
