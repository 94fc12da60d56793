// A stand-in for Vimeo's player: objects, events by subscription, and no ids, so one removal ends an event for all.
// standIn: fail(name, method), buffer(on), cue(text), lockSpeed(), state().
import { isWithin, lookUp, media, onMedia, onObject, pause, play, post, settings, whenLoaded } from './frame.js';

const KIND = 'subtitles';
const subscribed = new Set();
const chapters = settings.chapters.map(({ timecode, title }, at) => ({ startTime: timecode, title, index: at + 1 }));
let isSpeedLocked = false;
let track;
let showing = false;
let lastText;
let lastChapter;

const emit = (event, data) => subscribed.has(event) && post({ event, data });
const fail = (name, method) => post({ event: 'error', data: { name, message: `Stand-in ${name}`, method } });
const named = (name) => Object.assign(new Error(name), { name });
const describe = ({ label, language }) => ({ label, language, kind: KIND });
const progress = () => ({
  seconds: media.currentTime,
  duration: media.duration,
  percent: media.currentTime / media.duration,
});
const cue = (text) => track && emit('cuechange', { ...describe(track), cues: text ? [{ text, html: text }] : [] });

function set(property, value, isValid) {
  if (!isValid) throw named(typeof value === typeof media[property] ? 'RangeError' : 'TypeError');
  media[property] = value;
  return value;
}

function choose(chosen, isShown) {
  [track, showing, lastText] = [chosen, isShown, undefined];
  const data = chosen ? describe(chosen) : { label: null, language: null, kind: null };
  emit('texttrackchange', data);
  return data;
}

const methods = {
  ping: () => undefined,
  play,
  pause,
  getPaused: () => media.paused,
  getEnded: () => media.ended,
  getDuration: () => media.duration,
  getCurrentTime: () => media.currentTime,
  getVolume: () => media.volume,
  getMuted: () => media.muted,
  getLoop: () => media.loop,
  getPlaybackRate: () => media.playbackRate,
  getVideoTitle: () => document.title,
  getVideoId: () => settings.id,
  getChapters: () => chapters,
  getTextTracks: () =>
    settings.tracks.map((each) => {
      const mode = showing ? 'showing' : 'hidden';
      return { ...describe(each), mode: each === track ? mode : 'disabled' };
    }),
  setCurrentTime: (time) => set('currentTime', time, isWithin(time, 0, media.duration)),
  setVolume: (level) => set('volume', level, isWithin(level, 0, 1)),
  setMuted: (muted) => set('muted', muted, typeof muted === 'boolean'),
  setLoop: (loop) => set('loop', loop, typeof loop === 'boolean'),
  setPlaybackRate(rate) {
    if (isSpeedLocked) throw named('Error');
    return set('playbackRate', rate, isWithin(rate, 0, 2));
  },
  enableTextTrack(wanted) {
    const found = settings.tracks.find(({ language }) => language === wanted?.language);
    if (!found) throw named('InvalidTrackLanguageError');
    if (wanted.kind && wanted.kind !== KIND) throw named('InvalidTrackError');
    return choose(found, wanted.showing !== false);
  },
  disableTextTrack: () => void choose(undefined, false),
};

function receive({ method, value }) {
  if (method === 'addEventListener') return subscribed.add(value);
  if (method === 'removeEventListener') return subscribed.delete(value);
  const run = lookUp(methods, method);
  try {
    if (run) post({ method, value: run(value) });
  } catch ({ name }) {
    fail(name, method);
  }
}

function followTime() {
  const time = media.currentTime;
  const text = track?.cues.find(([start, end]) => start <= time && time < end)?.[2];
  const chapter = chapters.findLast(({ startTime }) => startTime <= time);
  if (text !== lastText) cue(text);
  if (chapter !== lastChapter) emit('chapterchange', chapter);
  [lastText, lastChapter] = [text, chapter];
}

for (const type of ['play', 'playing', 'pause', 'ended', 'timeupdate', 'seeking', 'seeked']) {
  media.addEventListener(type, () => emit(type, progress()));
}
onMedia({
  timeupdate: followTime,
  durationchange: () => emit('durationchange', { duration: media.duration }),
  volumechange: () => emit('volumechange', { volume: media.volume, muted: media.muted }),
  ratechange: () => emit('playbackratechange', { playbackRate: media.playbackRate }),
});
whenLoaded(() => {
  onObject(receive);
  post({ event: 'ready' });
});

window.standIn = {
  fail: (name = 'PrivacyError', method = 'ready') => fail(name, method),
  buffer: (on) => emit(on ? 'bufferstart' : 'bufferend'),
  cue,
  lockSpeed() {
    isSpeedLocked = true;
  },
  state: () => ({ loop: media.loop, track: track?.language, showing, subscribed: [...subscribed] }),
};
