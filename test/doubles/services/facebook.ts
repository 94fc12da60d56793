// A stand-in for Facebook's video plugin. It answers, with no CORS headers:
// - www.facebook.com/plugins/video.php?href=PAGE, and PAGE itself. Both have the caption addresses in a
//   `script[data-sjs]`, which is known of video pages and only assumed of the plugin;
// - the SRT files on another host, with their signature.
import { iframe } from '../../harness/markup';
import { reply } from '../../harness/server';
import { answer, refuse, tracksOf, withoutQuery } from '../embeds/content';
import { page, player, subRip } from './shared';

const ID = '1234567890123456';
const PLUGIN = 'https://www.facebook.com/plugins/video.php';
const VIDEO_PAGE = `https://www.facebook.com/standin/videos/${ID}/`;
const SIGNATURE = 'stand-in-signature';
const TRACKS = tracksOf('Facebook').map((track) => ({
  ...track,
  url: `https://scontent.xx.fbcdn.net/v/${ID}_${track.language}.srt?_nc_cat=1&oh=${SIGNATURE}`,
}));

function pageData() {
  const video = {
    __typename: 'Video',
    id: ID,
    captions_url: TRACKS[0].url,
    video_available_captions_locales: TRACKS.map(({ language, label, url }) => ({
      locale: { en: 'en_US', de: 'de_DE' }[language],
      localized_language: label,
      localized_country: null,
      localized_creation_method: null,
      captions_url: url,
    })),
  };
  const cached = ['RelayPrefetchedStreamCache', 'next', [], ['video', { __bbox: { result: { data: { video } } } }]];
  const data = { require: [['ScheduledServerJS', 'handle', null, [{ __bbox: { require: [cached] } }]]] };
  return `<script type="application/json" data-sjs>${JSON.stringify(data).replaceAll('/', '\\/')}</script>`;
}

export const facebook = {
  name: 'Facebook',
  markup: iframe(`${PLUGIN}?href=${encodeURIComponent(VIDEO_PAGE)}`),

  serve(server) {
    const videoPage = reply(page(pageData() + player()));
    answer(server, PLUGIN, (query) => query.get('href') === VIDEO_PAGE && videoPage);
    server.route(VIDEO_PAGE, videoPage);
    for (const { url, cues } of TRACKS) {
      answer(server, withoutQuery(url), (query) => (query.get('oh') === SIGNATURE ? subRip(cues) : refuse(403)));
    }
  },
};
