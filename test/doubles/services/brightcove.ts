// A stand-in for Brightcove, with the real Video.js. It answers:
// - players.brightcove.net/ACCOUNT/default_default/index.html?videoId=ID, which hands the tracks to Video.js;
// - the Playback API, edge.api.brightcove.com/playback/v1/accounts/ACCOUNT/videos/ID, with the policy key in `Accept`;
// - the VTT files that it lists. These and the API are open to any origin, since the player reads them from its own.
import { captions, iframe, LESSON } from '../../harness/markup';
import { json, reply } from '../../harness/server';
import { ANY_ORIGIN, answer, refuse, TITLE, tracksOf } from '../embeds/content';
import { page } from './shared';

const ACCOUNT = '1234567890001';
const ID = '6300000000001';
const PLAYER = `https://players.brightcove.net/${ACCOUNT}/default_default/index.html`;
const PLAYBACK = `https://edge.api.brightcove.com/playback/v1/accounts/${ACCOUNT}/videos/${ID}`;
const ACCEPT = 'application/json;pk=stand-in-policy-key';
const TRACKS = tracksOf('Brightcove').map((track) => ({
  ...track,
  src: `https://cf-images.us-east-1.prod.boltdns.net/v1/text/${ACCOUNT}/${track.language}/text.vtt`,
}));

const FRAME = page(`<link rel="stylesheet" href="/npm/video.js/dist/video-js.min.css">
  <video-js data-account="${ACCOUNT}" data-video-id="${ID}" controls width="320" height="180"></video-js>
  <script src="/npm/video.js/dist/video.min.js"></script><script type="module">
    const player = videojs(document.querySelector('video-js'));
    window.media = document.querySelector('video');
    player.mediainfo = await (await fetch('${PLAYBACK}', { headers: { Accept: '${ACCEPT}' } })).json();
    player.src({ src: '${LESSON}', type: 'video/webm' });
    for (const track of player.mediainfo.text_tracks) player.addRemoteTextTrack({ ...track }, true);
  </script>`);

export const brightcove = {
  name: 'Brightcove',
  markup: iframe(`${PLAYER}?videoId=${ID}`),

  serve(server) {
    const listed = TRACKS.map(({ language, label, src }) => ({ kind: 'captions', srclang: language, label, src }));
    const details = json({ id: ID, name: TITLE, text_tracks: listed }, { headers: ANY_ORIGIN });
    answer(server, PLAYER, (query) => query.get('videoId') === ID && reply(FRAME));
    answer(server, PLAYBACK, (_query, { headers }) => (headers.accept === ACCEPT ? details : refuse(401, ANY_ORIGIN)));
    for (const { src, cues } of TRACKS) server.route(src, captions(cues, { headers: ANY_ORIGIN }));
  },
};
