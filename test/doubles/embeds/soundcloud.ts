// A stand-in for SoundCloud's widget. A `url` with /playlists/ has three sounds, any other has one, and none is a 404.
import { reply } from '../../harness/server';
import { answer, withoutQuery } from './content';
import { framePage, standInClient } from './markup';

export const soundcloud = {
  src: `https://w.soundcloud.com/player/?url=${encodeURIComponent('https://api.soundcloud.com/playlists/1234')}`,

  serve(server, { inside = false } = {}) {
    const page = reply(framePage('soundcloud', { inside }));
    answer(server, withoutQuery(soundcloud.src), (query) => query.get('url') && page);
  },

  client: standInClient({
    onMessage: `const { method } = JSON.parse(data);
      if (method === 'ready') {
        for (const value of ['play', 'pause']) send(JSON.stringify({ method: 'addEventListener', value }));
      }
      note(method);`,
    play: `JSON.stringify({ method: 'play' })`,
  }),
};
