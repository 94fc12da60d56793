// A stand-in for Twitch's player. It needs `video` or `channel`, and loads only below the hosts that `parent` names.
import { reply } from '../../harness/server';
import { answer, refuse, withoutQuery } from './content';
import { framePage, standInClient } from './markup';

export const twitch = {
  src: 'https://player.twitch.tv/?video=v123456789&parent=course.test',

  serve(server, { inside = false } = {}) {
    answer(server, withoutQuery(twitch.src), (query) => {
      if (!query.has('parent') || !(query.has('video') || query.has('channel'))) return refuse(400);
      const parents = query.getAll('parent').map((host) => `https://${encodeURIComponent(host)}`);
      const headers = { 'Content-Security-Policy': `frame-ancestors ${parents.join(' ')}` };
      return reply(framePage('twitch', { inside }), { headers });
    });
  },

  client: standInClient({
    onMessage: `if (data.namespace === 'twitch-embed') note(data.eventName);`,
    play: `{ namespace: 'twitch-embed-player-proxy', eventName: 3, params: null }`,
  }),
};
