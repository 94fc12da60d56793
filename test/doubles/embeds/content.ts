// What the stand-ins for embeds and services all say, and the replies that they share.
import { reply } from '../../harness/server';

export const TITLE = 'Stand-in film';
export const DURATION = 68.4;
export const CHAPTERS = [
  { timecode: 0, title: 'Opening' },
  { timecode: 30, title: 'Close' },
];
export const ANY_ORIGIN = { 'Access-Control-Allow-Origin': '*' };

export const tracksOf = (service) =>
  [
    ['en', 'English', `${service} line one.`, `${service} line two.`],
    ['de', 'German', 'Zeile eins.', 'Zeile zwei.'],
  ].map(([language, label, first, second]) => ({
    language,
    label,
    cues: [
      [0, 5, first],
      [5, 10, second],
    ],
  }));

export const refuse = (status, headers = {}) => reply('Refused', { type: 'text/plain', status, headers });

/** Routes `address` to the reply that `choose(query, request)` gives, or to a 404 if it gives none. */
export function answer(server, address, choose) {
  server.route(address, async (request, response, url) => {
    const handler = (await choose(url.searchParams, request)) || refuse(404);
    handler(request, response);
  });
}

export const withoutQuery = (address) => address.split('?')[0];
