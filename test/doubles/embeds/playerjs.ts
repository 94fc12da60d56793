// Stand-ins for Gumlet and Bunny Stream, each with the real receiver and client of its Player.js library.
import { framePage, pageClient } from './markup';

const CLIENT = `const client = new playerjs.Player(frame);
  client.on('ready', () => {
    for (const event of ['play', 'pause']) client.on(event, () => heard.push(event));
    client.getPaused(() => heard.push('ready'));
  });
  window.clientPlay = () => void client.play();`;

const provider = (script, src, library) => ({
  src,
  serve(server, { inside = false } = {}) {
    server.route(src, framePage(script, { inside }, `<script src="${library}"></script>`));
  },
  client: pageClient(CLIENT, library),
});

export const gumlet = provider(
  'gumlet',
  'https://play.gumlet.io/embed/0123456789abcdef01234567',
  '/npm/@gumlet/player.js/dist/main.global.js',
);

export const bunny = provider(
  'bunny',
  'https://iframe.mediadelivery.net/embed/12345/11111111-2222-4333-8444-555555555555',
  '/vendor/player.js',
);
