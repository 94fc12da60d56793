// A stand-in for the player inside YouTube's frame.
window.ytcfg = { get: (name) => CONFIG[name] };
window.received = [];
addEventListener('message', ({ data }) => received.push(data));

const player = document.createElement('div');
const media = document.createElement('video');
window.media = media;
player.append(media);
player.id = CONFIG.isShort ? 'shorts-player' : 'movie_player';
player.className = 'html5-video-player';
media.className = 'html5-main-video';
Object.assign(media, { width: 320, height: 180 });
if (!CONFIG.opaque) document.body.append(player);

const LOUDNESS = 0.8;
let { videoId } = CONFIG;
let hasStarted = false;
let token;
let volume = 100;
let showsCaptions = false;
let loops = false;
let view = { yaw: 0, pitch: 0, roll: 0, fov: 100 };
/** The main content's position while an ad plays. */
let heldTime;
let isInline = false;

const response = () => CONFIG.responses[videoId];
/** The tracks of what is on the screen. An ad has none. */
const tracks = () =>
  (hasStarted && heldTime === undefined && response().captions?.playerCaptionsTracklistRenderer.captionTracks) || [];
const withToken = (address) => `${address}&pot=${token}&potc=1`;
const start = () => media.play().catch(() => undefined);

function load(id, time = CONFIG.start) {
  videoId = id;
  hasStarted = true;
  token = undefined;
  media.src = `/media/lesson.webm?v=${id}`;
  media.currentTime = time;
  setTimeout(() => {
    token = `TOKEN-${id}`;
  }, 200);
}

function state() {
  if (!hasStarted) return 5;
  if (media.ended) return 0;
  if (media.paused) return 2;
  return media.readyState < 3 ? 3 : 1;
}

const api = {
  playVideo() {
    if (videoId === CONFIG.unplayable) return;
    if (!hasStarted) load(videoId);
    start();
  },
  pauseVideo: () => media.pause(),
  seekTo(time) {
    if (!hasStarted) api.playVideo();
    media.currentTime = time;
  },
  mute: () => Object.assign(media, { muted: true }),
  unMute: () => Object.assign(media, { muted: false }),
  setVolume(level) {
    if (!Number.isInteger(level)) return;
    volume = level;
    media.volume = (level / 100) * LOUDNESS;
  },
  setPlaybackRate(rate) {
    if (api.getAvailablePlaybackRates().includes(rate))
      Object.assign(media, { playbackRate: rate, defaultPlaybackRate: rate });
  },
  playVideoAt(index) {
    if (!CONFIG.playlist?.[index]) return;
    load(CONFIG.playlist[index]);
    start();
  },
  cueVideoById: load,
  loadVideoById(id, time) {
    load(id, time);
    start();
  },
  unloadModule(name) {
    if (name === 'captions') showsCaptions = false;
  },
  nextVideo: () => api.playVideoAt(api.getPlaylistIndex() + 1),
  previousVideo: () => api.playVideoAt(api.getPlaylistIndex() - 1),
  setLoop(value) {
    loops = value;
  },
  setSphericalProperties(properties) {
    view = { ...view, ...properties };
  },
  getSphericalProperties: () => (CONFIG.spherical && hasStarted ? view : {}),
  getPlayerState: state,
  getCurrentTime: () => heldTime ?? media.currentTime,
  getDuration: () => 68.4,
  getVolume: () => volume,
  isMuted: () => media.muted,
  getPlaybackRate: () => media.playbackRate,
  getAvailablePlaybackRates: () => [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2],
  getVideoLoadedFraction: () => (hasStarted ? 1 : 0),
  getPlaylist: () => CONFIG.playlist,
  getPlaylistIndex: () => CONFIG.playlist?.indexOf(videoId) ?? -1,
  getVideoData: () => ({
    video_id: videoId,
    title: response().videoDetails.title,
    isPlayable: videoId !== CONFIG.unplayable,
  }),
};

/** These cannot be called by messages. */
const insideOnly = {
  getPlayerResponse: () => (hasStarted ? response() : null),
  getAudioTrack: () => ({
    captionTracks: tracks().map(({ baseUrl, languageCode, kind, vssId }) => ({
      url: token && CONFIG.patchesTracks ? withToken(baseUrl) : baseUrl,
      languageCode,
      kind,
      vssId,
    })),
  }),
  getWatchNextResponse() {
    if (CONFIG.isEmbed) return null;
    const chapters = ['Start', 'Finish'].map((simpleText, index) => ({
      chapterRenderer: { title: { simpleText }, timeRangeStartMillis: index * 30_000 },
    }));
    const playerBar = { multiMarkersPlayerBarRenderer: { markersMap: [{ value: { chapters } }] } };
    const decoratedPlayerBarRenderer = { decoratedPlayerBarRenderer: { playerBar } };
    return { playerOverlays: { playerOverlayRenderer: { decoratedPlayerBarRenderer } } };
  },
  isInline: () => isInline,
  isSubtitlesOn: () => showsCaptions,
  toggleSubtitles() {
    showsCaptions = !showsCaptions;
    if (!showsCaptions || !token || tracks().length === 0) return;
    const request = new XMLHttpRequest();
    request.open('GET', `${withToken(tracks()[0].baseUrl)}&c=${CONFIG.INNERTUBE_CLIENT_NAME}&fmt=json3`);
    request.send();
  },
};

/** What a test can make happen. */
window.standIn = {
  api: { ...api, ...insideOnly },
  loops: () => loops,
  hasToken: () => token !== undefined,
  /** Lends the player to a feed, as the preview of a video. */
  playInline(id) {
    isInline = true;
    api.loadVideoById(id);
  },
  leaveInline() {
    isInline = false;
  },
  startAd() {
    heldTime = media.currentTime;
    player.classList.add('ad-showing');
    media.src = '/media/recap.webm';
    start();
  },
  endAd() {
    media.src = `/media/lesson.webm?v=${videoId}`;
    media.currentTime = heldTime;
    heldTime = undefined;
    player.classList.remove('ad-showing');
  },
};

// The methods come a moment after the element, as a player that has to boot has them.
function boot() {
  Object.assign(player, api, insideOnly);
  if (!CONFIG.isEmbed) load(videoId);
  if (CONFIG.preRoll) standIn.startAd();
  dispatchEvent(new Event('player-ready'));
}

// Not before the scripts that follow have run, which listen for it.
addEventListener('DOMContentLoaded', () => setTimeout(boot, 100));
