// A stand-in for a player of Yandex Video's protocol: objects, no getters, and no event for the end of an ad.
// standIn: fail(code), startAd(), endAd(), state().
import {
  lookUp,
  media,
  onMedia,
  onObject,
  pause,
  play,
  post,
  query,
  seek,
  setMuted,
  setVolume,
  whenLoaded,
} from './frame.js';

const QUALITIES = ['small', 'medium', 'large', 'hd720', 'hd1080', 'highres', 'default'];
let quality = 'default';
let hasStarted = false;
let isInAd = false;
let previousTime = 0;

const emit = (event, values) => post({ event, time: media.currentTime, ...values });
const length = () => ({ duration: media.duration });

const methods = {
  play: () => isInAd || play(),
  pause,
  seek: ({ time }) => isInAd || seek(time),
  setVolume: ({ volume }) => setVolume(volume),
  mute: () => setMuted(true),
  unmute: () => setMuted(false),
  setQuality(message) {
    if (QUALITIES.includes(message.quality)) quality = message.quality;
  },
};

onMedia({
  play() {
    emit(hasStarted ? 'resumed' : 'started', length());
    hasStarted = true;
  },
  pause: () => isInAd || emit('paused'),
  ended: () => emit('ended'),
  seeking: () => emit('rewound', { previousTime }),
  timeupdate() {
    previousTime = media.currentTime;
    if (!isInAd) emit('timeupdate', length());
  },
  volumechange: () => post({ event: 'volumechange', volume: media.volume, muted: media.muted }),
});
whenLoaded(() => {
  onObject((message) => lookUp(methods, message.method)?.(message));
  post({ event: 'inited' });
  if (query.get('autoplay') === '1') play();
});

window.standIn = {
  fail: (code = 101) => emit('error', { code: String(code) }),
  startAd() {
    isInAd = true;
    pause();
    emit('adShown', { duration: 15, skipAdEnabled: false });
  },
  endAd() {
    isInAd = false;
    play();
  },
  state: () => ({ quality, isInAd }),
};
