import { expect, test } from 'vitest';
import { versionSwitch } from '@/lib/content/drivers/media/versions';

const DESCRIBED = 'https://a.test/described.webm';

/** A stand-in for a paused video whose file a `<source>` names. The test fires its events. */
function setUp() {
  const attributes = new Map();
  const media = Object.assign(new EventTarget(), {
    paused: true,
    getAttribute: (name) => attributes.get(name) ?? null,
    setAttribute: (name, value) => attributes.set(name, value),
    removeAttribute: (name) => attributes.delete(name),
    load: () => undefined,
  });
  const player = { signal: new AbortController().signal, identity: { mediaKey: 'first' }, alias: () => undefined };
  const fire = (...types) => types.forEach((type) => void media.dispatchEvent(new Event(type)));
  return { player, fire, src: () => media.getAttribute('src'), playVersion: versionSwitch(player, media) };
}

test('a swap that comes while the page moves on to other media is dropped', async () => {
  const { player, fire, src, playVersion } = setUp();
  const first = playVersion(DESCRIBED);
  fire('emptied', 'loadstart', 'loadedmetadata');
  await first;
  // The page's own load finds the swapped file in the way, so the element loads a second time.
  fire('emptied', 'loadstart');
  const late = playVersion('https://a.test/next-described.webm');
  expect(src()).toBeNull();
  player.identity = { mediaKey: 'next' };
  fire('emptied', 'loadstart');
  await late;
  expect(src()).toBeNull();
});

test('a swap that comes while the page reloads the same media waits for that', async () => {
  const { fire, src, playVersion } = setUp();
  fire('emptied');
  void playVersion(DESCRIBED);
  expect(src()).toBeNull();
  fire('loadstart');
  await expect.poll(src).toBe(DESCRIBED);
});
