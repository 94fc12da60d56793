import { expect } from 'vitest';
import { captions, track, video } from './markup';
import { reply } from './server';

export const APART = 'https://private.test/';

/**
 * Signs in to a site in an ordinary tab, and serves a page there whose track only the extension can fetch.
 * Gives the check that no cookie has crossed, for after that page was shown in a private window or a container.
 */
export async function watchCookies({ server, open }) {
  await open('Signed in', { address: `${APART}login`, headers: { 'Set-Cookie': 'user=ordinary; Secure' } });
  server.route(APART, video('Private matter', track('/cues.vtt')));
  const headers = { Location: 'https://cdn.test/cues.vtt', 'Set-Cookie': 'crossed=1; Secure' };
  server.route(`${APART}cues.vtt`, reply('', { status: 302, headers }));
  server.route(headers.Location, captions([[0, 9, 'From afar.']]));
  return async () => {
    const sent = server.requestsTo(`${APART}cues.vtt`).map((request) => request.headers.cookie);
    expect(sent.join()).not.toContain('ordinary');
    const page = await open('Again', { address: `${APART}again` });
    expect(await page.evaluate(() => document.cookie)).toBe('user=ordinary');
  };
}
