// A stand-in for VideoNest's player: JSON strings, and only with `api=1`. Its reference gives no shape for the replies
// to the two getters, so theirs follows `timeupdate`. standIn: fail(code), state().
import {
  applyAddress,
  lookUp,
  media,
  onJson,
  onMedia,
  pause,
  play,
  post,
  query,
  seek,
  setMuted,
  setVolume,
  whenLoaded,
} from './frame.js';

const emit = (event, data) => query.get('api') === '1' && post(JSON.stringify({ event, data }));

const methods = {
  play,
  pause,
  seek,
  setVolume,
  mute: () => setMuted(true),
  unmute: () => setMuted(false),
  getCurrentTime: () => emit('currentTime', { currentTime: media.currentTime }),
  getDuration: () => emit('duration', { duration: media.duration }),
};

onMedia({
  play: () => emit('play'),
  pause: () => emit('pause'),
  ended: () => emit('ended'),
  timeupdate: () => media.paused || emit('timeupdate', { currentTime: media.currentTime, duration: media.duration }),
});
whenLoaded(() => {
  applyAddress(Number(query.get('start')));
  if (query.get('api') === '1') onJson(({ method, value }) => lookUp(methods, method)?.(value));
  emit('ready');
});

window.standIn = {
  fail: (code = 500) => emit('error', { code, message: 'Stand-in error' }),
  state: () => ({ loop: media.loop }),
};
