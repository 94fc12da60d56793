// A stand-in for a PeerTube instance. It answers /videos/embed/ID and, to any origin, /api/v1/videos/ID/captions,
// /api/v1/videos/ID/chapters and the caption files. The two lists of a protected video need a password or a user's token
// in a header, but its caption files stay open.
import { captions, LESSON } from '../../harness/markup';
import { json } from '../../harness/server';
import { ANY_ORIGIN, answer, CHAPTERS, refuse, TITLE, tracksOf, withoutQuery } from './content';
import { framePage, pageClient } from './markup';

const HOST = 'https://tube.test';
const ID = '9a1b2c3d-4e5f-4a6b-8c7d-0e1f2a3b4c5d';
const TRACKS = tracksOf('PeerTube').map((track) => ({
  ...track,
  path: `/lazy-static/video-captions/${ID}-${track.language}.vtt`,
}));

const PASSWORD = 'stand-in-password';

/** The embed of a video with a password. Once that is given, it hands the captions to the real Video.js. */
const PASSWORD_PAGE = `<!doctype html><title>${TITLE}</title><body>
  <script src="/npm/video.js/dist/video.min.js"></script><script>
    window.standIn = {
      async enterPassword() {
        const headers = { 'x-peertube-video-password': '${PASSWORD}' };
        const { data } = await (await fetch('/api/v1/videos/${ID}/captions', { headers })).json();
        const media = Object.assign(document.createElement('video'), { className: 'video-js', width: 320, height: 180 });
        const player = videojs(document.body.appendChild(media));
        player.src({ src: '${LESSON}', type: 'video/webm' });
        for (const { language: { id, label }, fileUrl } of data)
          player.addRemoteTextTrack({ kind: 'captions', id, language: id, label, src: fileUrl }, true);
      },
    };
  </script>`;

export const peertube = {
  src: `${HOST}/videos/embed/${ID}?api=1`,

  /**
   * `handshake: 'ping'` is the original jschannel's greeting, which @peertube/embed-api 0.2 does not speak.
   * `protection` is 'password', or 'token' for a private video whose viewer is signed in.
   */
  serve(server, { inside = false, handshake = 'publish', protection = '' } = {}) {
    const open = { headers: ANY_ORIGIN };
    const tracks = TRACKS.map(({ language, label, path }) => ({ id: language, label, src: HOST + path }));
    const data = TRACKS.map(({ language, label, path }) => ({
      language: { id: language, label },
      automaticallyGenerated: false,
      captionPath: path,
      fileUrl: HOST + path,
    }));
    const frame = protection === 'password' ? PASSWORD_PAGE : framePage('peertube', { inside, handshake, tracks });
    server.route(withoutQuery(peertube.src), frame);
    const lists = { captions: { total: data.length, data }, chapters: { chapters: CHAPTERS } };
    for (const [name, list] of Object.entries(lists)) {
      answer(server, `${HOST}/api/v1/videos/${ID}/${name}`, (_query, { headers }) => {
        if (protection === 'token') return refuse(401, ANY_ORIGIN);
        const isLocked = protection === 'password' && headers['x-peertube-video-password'] !== PASSWORD;
        return isLocked ? refuse(403, ANY_ORIGIN) : json(list, open);
      });
    }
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
