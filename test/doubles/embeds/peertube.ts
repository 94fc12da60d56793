// A stand-in for a PeerTube instance. It answers /videos/embed/ID and, to any origin, /api/v1/videos/ID/captions,
// /api/v1/videos/ID/chapters and the caption files.
import { captions } from '../../harness/markup';
import { json } from '../../harness/server';
import { ANY_ORIGIN, CHAPTERS, tracksOf, withoutQuery } from './content';
import { framePage, pageClient } from './markup';

const HOST = 'https://tube.test';
const ID = '9a1b2c3d-4e5f-4a6b-8c7d-0e1f2a3b4c5d';
const TRACKS = tracksOf('PeerTube').map((track) => ({
  ...track,
  path: `/lazy-static/video-captions/${ID}-${track.language}.vtt`,
}));

export const peertube = {
  src: `${HOST}/videos/embed/${ID}?api=1`,

  /** `handshake: 'ping'` is the original jschannel's greeting, which @peertube/embed-api 0.2 does not speak. */
  serve(server, { inside = false, handshake = 'publish' } = {}) {
    const open = { headers: ANY_ORIGIN };
    const tracks = TRACKS.map(({ language, label, path }) => ({ id: language, label, src: HOST + path }));
    const data = TRACKS.map(({ language, label, path }) => ({
      language: { id: language, label },
      automaticallyGenerated: false,
      captionPath: path,
      fileUrl: HOST + path,
    }));
    server.route(withoutQuery(peertube.src), framePage('peertube', { inside, handshake, tracks }));
    server.route(`${HOST}/api/v1/videos/${ID}/captions`, json({ total: data.length, data }, open));
    server.route(`${HOST}/api/v1/videos/${ID}/chapters`, json({ chapters: CHAPTERS }, open));
    for (const { path, cues } of TRACKS) server.route(HOST + path, captions(cues, open));
  },

  client: pageClient(
    `const client = new PeerTubePlayer(frame);
    client.ready.then(() => heard.push('ready'));
    client.addEventListener('playbackStatusChange', (state) => {
      if (state !== 'ended') heard.push(state === 'playing' ? 'play' : 'pause');
    });
    window.clientPlay = () => void client.play();`,
    '/npm/@peertube/embed-api/build/player.min.js',
  ),
};
