import { EMBEDS } from '../doubles/embeds';
import { serveYouTube, VIDEO } from '../doubles/youtube/server';
import { LIBRARIES } from './libraries';
import { iframe, video } from './markup';
import { PAGE_CLIENT, receiverPage } from './playerjs';

const PLAIN_CLIENT = `<script>
  window.heard = ['ready'];
  for (const event of ['play', 'pause']) addEventListener(event, () => heard.push(event), true);
  window.clientPlay = () => void document.querySelector('video').play();
</script>`;

const YOUTUBE_CLIENT = `<script src="/doubles/youtube/page-client.js"></script><script>
  const client = attachYouTubeClient(document.querySelector('iframe'), 1);
  const NAMES = { onReady: 'ready', 1: 'play', 2: 'pause' };
  // A wait for data goes from playing to buffering and back, which is no new start.
  const told = () => client.events.filter((event, index) => event !== 1 || client.events[index - 1] !== 3 || client.events[index - 2] !== 1);
  Object.defineProperty(window, 'heard', { get: () => told().flatMap((event) => NAMES[event] ?? []) });
  window.clientPlay = client.play;
</script>`;

/** The frame loads only once the page's client is listening, since some clients cannot catch up with a player that was ready before them. */
const framed = (src, serve, client) => ({
  frame: new URL(src).host,
  page(server) {
    serve(server);
    return iframe(src) + client + server.holdUntilRun(src);
  },
});

const embed = (name, service, lacks = []) => ({
  name,
  service,
  lacks,
  ...framed(EMBEDS[name].src, (server) => EMBEDS[name].serve(server), EMBEDS[name].client),
});

const youTube = (name, opaque) => ({
  name,
  service: 'YouTube',
  // Its element's volume is evened out for loudness.
  loudness: 0.8,
  ...framed(
    `https://www.youtube.com/embed/${VIDEO}?enablejsapi=1&widgetid=1`,
    (server) => serveYouTube(server, { opaque }),
    YOUTUBE_CLIENT,
  ),
});

/**
 * One case for each driver. `frame` is part of the URL of the frame that has the media, and `lacks` names the
 * controls that its protocol has no command for. Each page has a client of its own, which adds `ready`, `play` and
 * `pause` to `window.heard` as it receives them.
 */
export const CONTRACT_CASES = [
  { name: 'a video element', service: 'Video', page: () => video() + PLAIN_CLIENT },
  ...Object.entries(LIBRARIES).map(([name, markup]) => ({
    name,
    service: name.replace(/ as in .*/, ''),
    page: () => markup,
  })),
  youTube('YouTube from inside', false),
  youTube('YouTube by messages', true),
  embed('vimeo', 'Vimeo'),
  embed('soundcloud', 'SoundCloud', ['Speed', 'Mute']),
  embed('twitch', 'Twitch', ['Speed']),
  embed('peertube', 'PeerTube', ['Mute']),
  embed('videonest', 'VideoNest', ['Speed']),
  embed('yandex', 'Yandex.Video', ['Speed']),
  embed('gumlet', 'Gumlet'),
  embed('bunny', 'Bunny Stream'),
  {
    name: 'Player.js',
    service: 'Player.js',
    lacks: ['Speed'],
    ...framed(
      'https://player.test/embed',
      (server) => server.route('https://player.test/embed', receiverPage()),
      PAGE_CLIENT,
    ),
  },
];
