import { expect, test } from 'vitest';
import { captions, track, video } from '../harness/markup';
import { reply } from '../harness/server';
import { SITE, useWorld } from '../harness/world';

const { server, panel, open, visit } = useWorld();

const GOOD = captions([[0, 5, 'Fetched.']]);
const redirect = (location) => reply('', { status: 302, headers: { Location: location } });

test.each([
  ['The server answered with error 404.', reply('Not found', { status: 404 })],
  ['The server answered, but sent nothing.', reply('')],
  ['It is a web page', reply('<!doctype html><html><h1>Sign in</h1>')],
  ['The server could not be reached.', (request) => request.socket.destroy()],
  ['The server redirects too many times.', redirect('/cues.vtt')],
])('a failure is named, and can be retried: %s', async (cause, answer) => {
  server.route(`${SITE}/cues.vtt`, answer);
  await open(video('Lesson', track('/cues.vtt')));
  await expect.poll(panel.text).toContain(`The captions did not load ${cause}`);
  server.route(`${SITE}/cues.vtt`, GOOD);
  await panel.focus('Try again');
  await panel.press('Enter');
  await expect.poll(panel.cues).toEqual(['Fetched.']);
  expect(await panel.evaluate(() => document.activeElement.id)).toBe('view-transcript');
});

test('the page’s own site gets its cookies, and another site that has no CORS is read without any', async () => {
  server.route('https://cdn.test/sign-in', reply('In', { headers: { 'Set-Cookie': 'cdn=1; Secure; SameSite=None' } }));
  server.route(`${SITE}/own.vtt`, captions([[0, 5, 'Own.']]));
  server.route('https://cdn.test/moved.vtt', redirect('/far.vtt'));
  server.route('https://cdn.test/far.vtt', GOOD);
  await visit('https://cdn.test/sign-in');
  await open(video('Lesson', track('/own.vtt') + track('https://cdn.test/moved.vtt', 'label="Far"')), {
    headers: { 'Set-Cookie': 'own=1' },
  });
  await expect.poll(panel.cues).toEqual(['Own.']);
  await panel.set('Track', 'Far');
  await expect.poll(panel.cues).toEqual(['Fetched.']);
  const cookies = (part) => [...new Set(server.requestsTo(part).map(({ headers }) => headers.cookie))];
  expect([cookies('own.vtt'), cookies('moved.vtt'), cookies('far.vtt')]).toEqual([['own=1'], [undefined], [undefined]]);
});

test('a public page gets nothing from loopback with the extension’s rights, directly or by a redirect', async () => {
  const secret = `http://127.0.0.1:${server.httpPort}/secret.vtt`;
  server.route(secret, captions([[0, 5, 'Secret.']]));
  server.route('https://cdn.test/bounce.vtt', redirect(secret));
  for (const address of [secret, 'https://cdn.test/bounce.vtt']) {
    const page = await open(video('Lesson', track(address)));
    await expect.poll(panel.text).toContain('The page names an address on your own computer or network');
    await page.close();
    await expect.poll(panel.players).toEqual([]);
  }
  // What the frame tries by itself carries the page's origin. Nothing else may have arrived.
  expect(server.requestsTo('secret.vtt').filter(({ headers }) => headers.origin !== SITE)).toEqual([]);
});

test('where a page’s policy stops the request, the extension’s own still has the site’s cookies', async () => {
  server.route('https://members.test/cues.vtt', (request, response) =>
    captions([[0, 9, `Sent ${request.headers.cookie}.`]])(request, response),
  );
  await open(video('Lesson', track('/cues.vtt')), {
    address: 'https://members.test/',
    headers: { 'Set-Cookie': 'member=1', 'Content-Security-Policy': "connect-src 'none'" },
  });
  await expect.poll(panel.cues).toEqual(['Sent member=1.']);
});

test('a public name for an address on this computer is refused, unless the page is there too', async () => {
  // Every name leads to loopback here. A page whose own address cannot be found out counts as public.
  server.route('https://elsewhere.test/', (request) => request.socket.destroy());
  server.route('https://router.test/cues.vtt', GOOD);
  const markup = video('Lesson', track('https://router.test/cues.vtt'));
  const page = await open(markup, { address: 'https://elsewhere.test/lesson' });
  await expect.poll(panel.text).toContain('The page names an address on your own computer or network');
  expect(
    server.requestsTo('router.test/cues.vtt').filter(({ headers }) => headers.origin !== 'https://elsewhere.test'),
  ).toEqual([]);
  await page.close();
  await open(markup);
  await expect.poll(panel.cues).toEqual(['Fetched.']);
});
