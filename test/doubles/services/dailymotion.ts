// A stand-in for Dailymotion. It answers, with no CORS headers:
// - www.dailymotion.com/embed/video/ID, with a redirect to geo.dailymotion.com/player.html?video=ID;
// - that address, and geo.dailymotion.com/player/PLAYER.html?video=ID;
// - www.dailymotion.com/player/metadata/video/ID, and the SRT files that it lists on another host.
import { iframe } from '../../harness/markup';
import { json, reply } from '../../harness/server';
import { answer, DURATION, TITLE, tracksOf } from '../embeds/content';
import { page, player, subRip } from './shared';

const ID = 'x8stand';
const OLD_ADDRESS = `https://www.dailymotion.com/embed/video/${ID}`;
const TRACKS = tracksOf('Dailymotion');
const fileOf = (language) => `https://static2.dmcdn.net/sec/stand-in/${ID}_subtitle_${language}.srt`;

export const dailymotion = {
  name: 'Dailymotion',
  markup: iframe(OLD_ADDRESS),

  serve(server) {
    const headers = { Location: `https://geo.dailymotion.com/player.html?video=${ID}` };
    server.route(OLD_ADDRESS, reply('', { status: 302, headers }));
    answer(
      server,
      /^https:\/\/geo\.dailymotion\.com\/player(\/\w+)?\.html$/,
      (query) => query.get('video') === ID && reply(page(player())),
    );
    const data = Object.fromEntries(
      TRACKS.map(({ language, label }) => [language, { label, urls: [fileOf(language)] }]),
    );
    server.route(
      `https://www.dailymotion.com/player/metadata/video/${ID}`,
      json({ id: ID, title: TITLE, duration: Math.round(DURATION), subtitles: { enable: true, data } }),
    );
    for (const { language, cues } of TRACKS) server.route(fileOf(language), subRip(cues));
  },
};
