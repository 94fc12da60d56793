// A stand-in for a video host that follows Yandex Video's protocol. Nothing in its address says that it does.
import { framePage, standInClient } from './markup';

export const yandex = {
  src: 'https://videohost.test/embed/film',

  serve(server, { inside = false } = {}) {
    server.route(yandex.src, framePage('yandex', { inside }));
  },

  client: standInClient({
    onMessage: `note({ inited: 'ready', started: 'play', resumed: 'play', paused: 'pause' }[data.event]);`,
    play: `{ method: 'play' }`,
  }),
};
