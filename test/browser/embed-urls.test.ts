import { expect, test } from 'vitest';
import { EMBED_URLS, OTHER_URLS } from '../doubles/embed-urls';
import { iframe } from '../harness/markup';
import { reply } from '../harness/server';
import { useWorld } from '../harness/world';

const world = useWorld();
const { server, panel } = world;
const hasBridge = (page, part = '') =>
  world.beside(page, part, () => Boolean(globalThis[Symbol.for('sidecue.handover')].bridge));

/** Each frame is an empty page, so that only its URL can tell what it is. */
function framesAt(urls, script = '') {
  for (const url of urls)
    server.route(new RegExp(`^${new URL(url).origin}/`), `<!doctype html><script>${script}</script>`);
  return urls.map((url) => iframe(url)).join('');
}

test('with no panel, the embed of every service is known by its URL alone', async () => {
  await world.closePanel();
  const page = await world.open('');
  let count = 0;
  for (const url of Object.values(EMBED_URLS)) {
    await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), framesAt([url]));
    await expect.poll(() => hasBridge(page, new URL(url).host), { message: url }).toBe(true);
    await expect.poll(world.badge, { message: url }).toBe(String(++count));
  }
  await world.reloadPanel();
  await expect.poll(async () => (await panel.players()).length).toBe(count);
});

test.each([
  ['redirects to a sign-in page', reply('', { status: 302, headers: { Location: 'https://login.test/' } })],
  ['fails to load', (request) => request.socket.destroy()],
])('with no panel, an embed that %s is still counted', async (_, response) => {
  await world.closePanel();
  server.route('https://login.test/', 'Sign in');
  server.route(EMBED_URLS.Loom, response);
  await world.open(iframe(EMBED_URLS.Loom));
  await expect.poll(world.badge).toBe('1');
});

test('frames with other URLs get no bridge, though their messages look like a player’s', async () => {
  await world.closePanel();
  const chatter = `parent.postMessage({ event: 'ready' }, '*'); parent.postMessage('{"method":"ping"}', '*')`;
  const counter = '<script>let heard = 0; onmessage = () => heard++</script>';
  // The first tab is shared with earlier tests, and the background may still be reading tracks for it as a panel would.
  await world.open('');
  const page = await world.open(counter + framesAt(OTHER_URLS, chatter));
  await expect.poll(() => page.evaluate('heard')).toBe(OTHER_URLS.length * 2);
  // By the time that a later tab has its bridge, this one would have had its own.
  const later = await world.open(framesAt([EMBED_URLS.Loom]));
  await expect.poll(() => hasBridge(later)).toBe(true);
  expect(await hasBridge(page)).toBe(false);
});

test('what an embed says before its host has a bridge is not lost', async () => {
  await world.closePanel();
  const state = {
    namespace: 'twitch-embed-player-proxy',
    eventName: 'UPDATE_STATE',
    params: { currentTime: 7, duration: 60, playback: 'Idle' },
  };
  await world.open(framesAt([EMBED_URLS.Twitch], `parent.postMessage(${JSON.stringify(state)}, '*')`));
  await expect.poll(world.badge).toBe('1');
  await world.reloadPanel();
  await expect.poll(panel.state).toMatchObject({ time: 7 });
});
