// A stand-in for the frame's end of the widget protocol: one listener id, one greeting, and no replies.
if (CONFIG.ENABLE_JS_API) {
  let isReady = false;
  let listener;
  let id = CONFIG.WIDGET_ID;
  const queue = [];
  const subscribed = new Set();

  const send = (event, info) => {
    if (!listener) queue.push([event, info]);
    else listener.source.postMessage(JSON.stringify({ event, info, channel: 'widget', id }), listener.origin);
  };
  const values = (...getters) =>
    Object.fromEntries(
      getters.map((name) => [name.replace(/^(get|is)(.)/, (_, __, first) => first.toLowerCase()), api[name]()]),
    );

  addEventListener('player-ready', () => {
    isReady = true;
    if (CONFIG.videoId === CONFIG.unplayable) send('onError', 150);
  });

  addEventListener('message', ({ data, source, origin }) => {
    if (typeof data !== 'string' || ![origin, '*'].includes(CONFIG.POST_MESSAGE_ORIGIN)) return;
    if (!isReady || (listener && listener.source !== source)) return;
    const message = JSON.parse(data);
    if (message.event === 'listening') {
      id = message.id;
      if (listener) return;
      listener = { source, origin };
      const getters = Object.keys(api).filter((name) => /^(get|is)/.test(name));
      send('initialDelivery', { apiInterface: Object.keys(api), ...values(...getters) });
      send('onReady', null);
      for (const queued of queue.splice(0)) send(...queued);
    } else if (message.event === 'command') {
      if (message.func === 'addEventListener') subscribed.add(message.args[0]);
      else if (Object.hasOwn(api, message.func)) api[message.func](...(message.args ?? []));
    }
  });

  let lastState;
  for (const type of ['play', 'playing', 'pause', 'waiting', 'ended']) {
    media.addEventListener(type, () => {
      if (state() === lastState) return;
      lastState = state();
      send(
        'infoDelivery',
        values('getPlayerState', 'getCurrentTime', 'getDuration', 'getVideoData', 'getPlaylist', 'getPlaylistIndex'),
      );
      if (subscribed.has('onStateChange')) send('onStateChange', lastState);
    });
  }
  media.addEventListener('timeupdate', () =>
    send('infoDelivery', values('getCurrentTime', 'getPlaybackRate', 'getVideoLoadedFraction')),
  );
  media.addEventListener('volumechange', () => send('infoDelivery', values('isMuted', 'getVolume')));
  media.addEventListener('ratechange', () => send('infoDelivery', values('getPlaybackRate')));
}
