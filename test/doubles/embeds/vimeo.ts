// A stand-in for Vimeo. It answers /video/ID, and /texttrack/N.vtt with its signature. It refuses /video/ID/config.
import { captions } from '../../harness/markup';
import { answer, CHAPTERS, DURATION, refuse, TITLE, tracksOf } from './content';
import { framePage, pageClient } from './markup';

const HOST = 'https://player.vimeo.com';
const ID = 123456789;
const TOKEN = 'stand-in-signature';
const TRACKS = tracksOf('Vimeo').map((track, index) => ({ ...track, id: 501 + index }));

const PLAYER_CONFIG = {
  video: { id: ID, title: TITLE, duration: Math.round(DURATION) },
  embed: { chapters: CHAPTERS },
  request: {
    text_tracks: TRACKS.map(({ id, language, label }) => ({
      id,
      lang: language,
      label,
      kind: 'subtitles',
      url: `/texttrack/${id}.vtt?token=${TOKEN}`,
    })),
  },
};

export const vimeo = {
  src: `${HOST}/video/${ID}`,

  /** With `playerConfig: false` the active cues are the only way to the captions. */
  serve(server, { inside = false, playerConfig = true } = {}) {
    const config = playerConfig ? `<script>window.playerConfig = ${JSON.stringify(PLAYER_CONFIG)}</script>` : '';
    server.route(vimeo.src, framePage('vimeo', { inside, id: ID, tracks: TRACKS, chapters: CHAPTERS }, config));
    server.route(`${vimeo.src}/config`, refuse(403));
    for (const { id, cues } of TRACKS) {
      answer(server, `${HOST}/texttrack/${id}.vtt`, (query) =>
        query.get('token') === TOKEN ? captions(cues) : refuse(403),
      );
    }
  },

  client: pageClient(
    `const client = new Vimeo.Player(frame);
    for (const event of ['play', 'pause']) client.on(event, () => heard.push(event));
    client.getPaused().then(() => heard.push('ready'));
    window.clientPlay = () => void client.play();`,
    '/npm/@vimeo/player/dist/player.js',
  ),
};
