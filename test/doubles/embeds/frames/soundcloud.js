// A stand-in for SoundCloud's widget: JSON strings, milliseconds, volume to 100, and `ready` only once.
// standIn: fail(), skip(index), state().
import { lookUp, media, onJson, onMedia, pause, play, post, query, seek, setVolume, whenLoaded } from './frame.js';

const titles = query.get('url').includes('/playlists/')
  ? [document.title, 'Second sound', 'Third sound']
  : [document.title];
const subscribed = new Set();
let index = 0;
let duration;

const send = (method, value) => post(JSON.stringify({ method, value }));
const sounds = () => titles.map((title, at) => ({ id: 101 + at, title, duration }));
const position = () => media.currentTime * 1000;

function emit(event) {
  if (!subscribed.has(event)) return;
  const currentPosition = position();
  const relativePosition = currentPosition / duration;
  send(event, { soundId: sounds()[index].id, currentPosition, relativePosition, loadedProgress: 1 });
}

function skip(to) {
  if (!Number.isInteger(to) || !titles[to]) return;
  index = to;
  media.src = `/media/lesson.webm?sound=${to}`;
  play();
}

const commands = {
  addEventListener: (event) => subscribed.add(event),
  removeEventListener: (event) => subscribed.delete(event),
  play,
  pause,
  toggle: () => (media.paused ? play() : pause()),
  seekTo: (time) => Number.isFinite(time) && seek(time / 1000),
  setVolume: (level) => setVolume(level, 100),
  next: () => skip(index + 1),
  prev: () => skip(index - 1),
  skip,
};

const getters = {
  getPosition: position,
  getDuration: () => duration,
  getVolume: () => Math.round(media.volume * 100),
  isPaused: () => media.paused,
  getCurrentSound: () => sounds()[index],
  getCurrentSoundIndex: () => index,
  getSounds: sounds,
};

onMedia({
  play: () => emit('play'),
  pause: () => emit('pause'),
  seeked: () => emit('seek'),
  progress: () => emit('loadProgress'),
  timeupdate: () => media.paused || emit('playProgress'),
  ended() {
    emit('finish');
    skip(index + 1);
  },
});
whenLoaded(() => {
  duration = Math.round(media.duration * 1000);
  onJson(({ method, value }) => {
    const get = lookUp(getters, method);
    if (get) send(method, get());
    else lookUp(commands, method)?.(value);
  });
  send('ready', null);
});

window.standIn = {
  fail: () => subscribed.has('error') && send('error', null),
  skip,
  state: () => ({ index, subscribed: [...subscribed] }),
};
