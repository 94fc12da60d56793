// A stand-in for Twitch's player: numbered commands, no replies, and state pushed unasked. The pace of the pushes and
// the endless duration of a live stream are guesses. standIn: buffer(on), goLive(), state().
import { media, onMedia, onObject, pause, play, post, query, seek, setMuted, setVolume, whenLoaded } from './frame.js';

const PROXY = 'twitch-embed-player-proxy';
const chosen = { captions: false, quality: 'auto' };
let channel = query.get('channel');
let hasStarted = false;
let isBuffering = false;

const emit = (eventName, params) => post({ namespace: 'twitch-embed', eventName, params });

function playback() {
  if (media.ended) return 'Ended';
  if (isBuffering) return 'Buffering';
  if (!media.paused) return 'Playing';
  return hasStarted ? 'Idle' : 'Ready';
}

function pushState() {
  const { currentTime, volume, muted } = media;
  const duration = channel ? Number.POSITIVE_INFINITY : media.duration;
  const params = { currentTime, duration, volume, muted, playback: playback(), stats: { videoStats: {} } };
  post({ namespace: PROXY, eventName: 'UPDATE_STATE', params });
}

const commands = new Map([
  [0, () => Object.assign(chosen, { captions: false })],
  [1, () => Object.assign(chosen, { captions: true })],
  [2, pause],
  [3, play],
  [4, (time) => channel || seek(time)],
  [8, (quality) => typeof quality === 'string' && Object.assign(chosen, { quality })],
  [10, setMuted],
  [11, setVolume],
]);

whenLoaded(() => {
  onObject(({ namespace, eventName, params }) => namespace === PROXY && commands.get(eventName)?.(params));
  onMedia({
    play() {
      hasStarted = true;
      emit('play');
    },
    playing: () => emit('playing'),
    pause: () => emit('pause'),
    ended: () => emit('ended'),
    seeked: () => emit('seek', { position: media.currentTime }),
  });
  for (const type of ['play', 'pause', 'ended', 'timeupdate', 'volumechange']) media.addEventListener(type, pushState);
  setInterval(pushState, 1000);
  emit('ready');
  pushState();
});

window.standIn = {
  buffer(on) {
    isBuffering = on;
    pushState();
  },
  goLive() {
    channel = 'standin';
    pushState();
  },
  state: () => ({ ...chosen, live: Boolean(channel) }),
};
