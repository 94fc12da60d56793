// A stand-in for Wistia. On fast.wistia.net and fast.wistia.com it answers, with no CORS headers:
// - /embed/iframe/ID, whose video appears after a click;
// - /embed/medias/ID.json, which lists three-letter languages;
// - /embed/captions/ID.vtt?language=LANGUAGE.
import { captions, iframe } from '../../harness/markup';
import { json } from '../../harness/server';
import { answer, DURATION, TITLE, tracksOf } from '../embeds/content';
import { LATE_PLAYER, page } from './shared';

const ID = 'standin123';
const TRACKS = tracksOf('Wistia').map((track) => ({ ...track, language: { en: 'eng', de: 'ger' }[track.language] }));

export const wistia = {
  name: 'Wistia',
  markup: iframe(`https://fast.wistia.net/embed/iframe/${ID}`),

  serve(server) {
    const listed = TRACKS.map(({ language }) => ({ language }));
    const media = { hashedId: ID, name: TITLE, duration: DURATION, captions: listed };
    for (const base of ['https://fast.wistia.net/embed', 'https://fast.wistia.com/embed']) {
      server.route(`${base}/iframe/${ID}`, page(LATE_PLAYER));
      server.route(`${base}/medias/${ID}.json`, json({ media }));
      answer(server, `${base}/captions/${ID}.vtt`, (query) => {
        const track = TRACKS.find(({ language }) => language === query.get('language'));
        return track && captions(track.cues);
      });
    }
  },
};
