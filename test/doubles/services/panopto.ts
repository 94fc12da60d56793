// A stand-in for Panopto. It answers, with no CORS headers:
// - /Panopto/Pages/Embed.aspx?id=ID and Viewer.aspx?id=ID;
// - /Panopto/Pages/Viewer/DeliveryInfo.aspx with `deliveryId` and `responseType=json`, as a query or a form. That gives
//   `Delivery`, with the chapters in `Timestamps` and the languages in `AvailableCaptions`, or on older servers in
//   `AvailableLanguages`. With `getCaptions=true` and one of those numbers as `language` it gives the captions, of which
//   the first has no `CaptionDuration`. Captions with no language are listed as null or -1, and asked for with no number.
import { iframe } from '../../harness/markup';
import { json, reply } from '../../harness/server';
import { answer, CHAPTERS, DURATION, refuse, TITLE, tracksOf } from '../embeds/content';
import { bodyOf, page, player } from './shared';

const ID = '5f0c1d2e-3a4b-4c5d-8e6f-7a8b9c0d1e2f';
const PAGES = 'https://course.hosted.panopto.com/Panopto/Pages';
const TRACKS = tracksOf('Panopto').map(({ language, cues }) => ({ number: { en: 0, de: 4 }[language], cues }));

function deliveryOf(tracks, isOld) {
  const numbers = tracks.map(({ number }) => number);
  return {
    SessionName: TITLE,
    Duration: DURATION,
    ...(isOld ? { AvailableLanguages: numbers } : { AvailableCaptions: numbers.map((Language) => ({ Language })) }),
    Timestamps: CHAPTERS.map(({ timecode, title }, index) => ({
      Caption: title,
      Time: timecode,
      Duration: (CHAPTERS[index + 1]?.timecode ?? DURATION) - timecode,
    })),
  };
}

function deliveryInfo({ deliveryId, getCaptions, language }, { tracks = TRACKS, isOld = false }) {
  const failure = { ErrorCode: 1, ErrorMessage: 'Not found' };
  if (deliveryId !== ID) return failure;
  if (getCaptions?.toLowerCase() !== 'true') return { Delivery: deliveryOf(tracks, isOld) };
  const track = tracks.find(({ number }) => (number === null || number < 0 ? '' : String(number)) === language);
  const lines = track?.cues.map(([start, end, text], index) => ({
    Time: start,
    CaptionDuration: index ? end - start : null,
    Duration: 0,
    Caption: text,
  }));
  return lines ?? failure;
}

export const panopto = {
  name: 'Panopto',
  src: `${PAGES}/Embed.aspx?id=${ID}`,
  markup: iframe(`${PAGES}/Embed.aspx?id=${ID}`),

  serve(server, settings = {}) {
    for (const name of ['Embed', 'Viewer']) {
      answer(server, `${PAGES}/${name}.aspx`, (query) => query.get('id') === ID && reply(page(player())));
    }
    answer(server, `${PAGES}/Viewer/DeliveryInfo.aspx`, async (query, request) => {
      const parameters = { ...Object.fromEntries(query), ...(await bodyOf(request, 'form')) };
      return parameters.responseType === 'json' ? json(deliveryInfo(parameters, settings)) : refuse(400);
    });
  },
};
