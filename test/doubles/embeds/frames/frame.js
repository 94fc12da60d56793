// What every stand-in frame has: real media in `window.media`, and each incoming message in `window.received`.
export const settings = window.standInSettings;
export const query = new URLSearchParams(location.search);
export const media = document.createElement('video');

Object.assign(window, { media, received: [] });
addEventListener('message', ({ data }) => window.received.push(data));
Object.assign(media, { width: 320, height: 180, preload: 'auto', src: '/media/lesson.webm' });
if (settings.inside) document.body.append(media);

export const post = (message) => parent.postMessage(message, '*');
export const play = () => void media.play().catch(() => undefined);
export const pause = () => media.pause();
export const isWithin = (value, least, most) => Number.isFinite(value) && value >= least && value <= most;
export const whenLoaded = (action) => media.addEventListener('loadedmetadata', action, { once: true });

export function seek(seconds) {
  if (Number.isFinite(seconds)) media.currentTime = seconds;
}

export function setVolume(level, full = 1) {
  if (isWithin(level, 0, full)) media.volume = level / full;
}

export function setMuted(muted) {
  if (typeof muted === 'boolean') media.muted = muted;
}

export function onMedia(listeners) {
  for (const [type, listener] of Object.entries(listeners)) media.addEventListener(type, listener);
}

/** The entry of `table` that a message names, if there is one. */
export const lookUp = (table, name) => (Object.hasOwn(table, name) ? table[name] : undefined);

/** Hears objects from the parent, and is deaf to anything else. */
export function onObject(listener) {
  addEventListener('message', ({ data, source }) => {
    if (source === parent && data && typeof data === 'object') listener(data);
  });
}

function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Hears JSON strings from the parent, and is deaf to anything else. */
export function onJson(listener) {
  addEventListener('message', ({ data, source }) => {
    const message = source === parent && typeof data === 'string' && parse(data);
    if (message && typeof message === 'object') listener(message);
  });
}

/** Applies the `autoplay`, `muted` and `loop` switches of the address, and a start time. */
export function applyAddress(start) {
  media.muted = query.get('muted') === '1';
  media.loop = query.get('loop') === '1';
  if (start > 0) seek(start);
  if (query.get('autoplay') === '1') play();
}
