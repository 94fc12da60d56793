// A stand-in for VideoNest's embed.
import { withoutQuery } from './content';
import { framePage, standInClient } from './markup';

export const videonest = {
  src: 'https://embed.videonest.co/v/vid_standin?api=1',

  serve(server, { inside = false } = {}) {
    server.route(withoutQuery(videonest.src), framePage('videonest', { inside }));
  },

  client: standInClient({ onMessage: 'note(JSON.parse(data).event);', play: `JSON.stringify({ method: 'play' })` }),
};
