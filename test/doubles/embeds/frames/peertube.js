// A stand-in for PeerTube's embed, which has its channel only with `api=1`. standIn: state().
import { openChannel } from './channel.js';
import { applyAddress, media, onMedia, pause, play, query, seek, settings, setVolume, whenLoaded } from './frame.js';

const RATES = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];
let isReady = false;
let playbackState = 'unstarted';
let caption;

const methods = {
  isReady: () => isReady,
  isPlaying: () => !media.paused,
  play,
  pause,
  seek,
  setVolume,
  getVolume: () => media.volume,
  getCurrentTime: () => media.currentTime,
  getPlaybackRate: () => media.playbackRate,
  getPlaybackRates: () => RATES,
  setPlaybackRate(rate) {
    if (Number.isFinite(rate)) media.playbackRate = rate;
  },
  getCaptions: () =>
    settings.tracks.map((track) => ({ ...track, mode: track.id === caption ? 'showing' : 'disabled' })),
  setCaption(id) {
    caption = id;
  },
};

/** `start` is whole seconds, or has the form 1m30s. */
function startTime() {
  const parts = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(query.get('start') ?? '') ?? [];
  return parts.slice(1).reduce((total, part) => total * 60 + Number(part ?? 0), 0);
}

const notify = query.get('api') === '1' ? openChannel(methods, settings.handshake) : () => undefined;

function become(state) {
  playbackState = state;
  notify('playbackStatusChange', state);
}

onMedia({
  play: () => become('playing'),
  pause: () => become('paused'),
  ended: () => become('ended'),
  volumechange: () => notify('volumeChange', media.volume),
});
whenLoaded(() => {
  applyAddress(startTime());
  setInterval(() => {
    const { currentTime: position, volume } = media;
    // The protocol allows a string here, so clients meet both types.
    const duration = playbackState === 'unstarted' ? String(media.duration) : media.duration;
    notify('playbackStatusUpdate', { position, duration, volume, playbackState });
  }, 500);
  isReady = true;
  notify('ready', true);
});

window.standIn = { state: () => ({ caption, playbackState }) };
