import { expect, test } from 'vitest';
import { EMBEDS } from '../../doubles/embeds';
import { iframe, video } from '../../harness/markup';
import { receiverPage } from '../../harness/playerjs';
import { mediaState, near, useWorld } from '../../harness/world';

const { server, panel, open, inFrame } = useWorld();

const PUPPET = 'https://puppet.test/frame';
const PUPPET_PAGE = `<script>
  window.received = [];
  addEventListener('message', ({ data }) => received.push(data));
  window.send = (message) => parent.postMessage(message, '*');
</script>`;

/** A frame that speaks the Yandex.Video protocol as a test tells it to, beside a plain video. */
async function openPuppet(more = '') {
  server.route(/puppet\.test|stranger\.test/, PUPPET_PAGE);
  const page = await open(iframe(PUPPET, 'title="Puppet"') + video() + more);
  const puppet = (task, ...values) => inFrame(page, 'puppet.test', task, ...values);
  await expect.poll(() => puppet(() => typeof window.send)).toBe('function');
  await puppet(() => send({ event: 'paused', time: 10, duration: 60 }));
  await panel.set('Player', 'Puppet · Yandex.Video');
  await expect.poll(panel.state).toMatchObject({ time: 10 });
  /** Sends a sound message, whose effect shows that those before it have been dealt with. */
  const settle = async () => {
    await puppet(() => send({ event: 'volumechange', volume: 0.5 }));
    await expect.poll(panel.state).toMatchObject({ volume: 0.5 });
  };
  return { page, puppet, settle };
}

async function expectVideoToWork(page) {
  await panel.set('Player', 'Lesson · Video');
  await expect.poll(panel.player).toBe('Lesson · Video');
  await panel.set('Seek', 5);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ time: near(5) });
}

test('malformed and oversized messages, and impossible times, change nothing', async () => {
  const { puppet, settle } = await openPuppet();
  await puppet(() => {
    for (const junk of [null, 7, '{"event":', [], { event: {} }, { event: 'constructor' }]) send(junk);
    for (const time of [-5, Number.NaN, Infinity, '30', {}]) send({ event: 'rewound', time, duration: time });
    send({ event: 'rewound', time: 30, padding: 'x'.repeat(1024 * 1024) });
  });
  await settle();
  expect(await panel.read('Seek')).toMatchObject({ spoken: '10 seconds of 1 minute' });
  expect(await panel.texts('[role=alert] .notice')).toEqual([]);
});

test('a message from the wrong window is ignored', async () => {
  const { page, settle } = await openPuppet(iframe('https://stranger.test/outer'));
  await page.evaluate(() => {
    const data = { event: 'rewound', time: 30 };
    postMessage(data, '*');
    dispatchEvent(new MessageEvent('message', { data, source: frames[0], origin: 'https://puppet.test' }));
  });
  await expect.poll(() => inFrame(page, 'stranger.test', () => typeof window.send)).toBe('function');
  await inFrame(page, 'stranger.test', async () => {
    const nested = Object.assign(document.createElement('iframe'), {
      srcdoc: `<script>top.postMessage({ event: 'rewound', time: 40 }, '*')</script>`,
    });
    await new Promise((resolve) => document.documentElement.appendChild(nested).addEventListener('load', resolve));
  });
  await settle();
  expect([await panel.players(), (await panel.state()).time]).toEqual([
    ['Puppet · Yandex.Video', 'Lesson · Video'],
    10,
  ]);
});

test('a flood is coalesced, ends on its last value, and the other players go on', async () => {
  const { page, puppet } = await openPuppet();
  await panel.evaluate(() => {
    Object.assign(window, { redraws: 0, began: performance.now() });
    new MutationObserver(() => redraws++).observe(document.querySelector('.seek-bar'), { attributes: true });
  });
  await puppet(() => {
    for (let count = 1; count <= 10_000; count++) send({ event: 'rewound', time: count / 200 });
  });
  await expect.poll(panel.state).toMatchObject({ time: 50 });
  // A ceiling on the rate holds on a machine of any speed.
  expect(await panel.evaluate(() => redraws / ((performance.now() - began) / 1000))).toBeLessThan(200);
  await expectVideoToWork(page);
});

test('a frame removed in mid-command leaves the other players working', async () => {
  const { page, puppet } = await openPuppet();
  await panel.click('Play');
  await expect.poll(() => puppet(() => received)).toContainEqual({ method: 'play' });
  await page.evaluate(() => document.querySelector('iframe').remove());
  await expect.poll(panel.players).toEqual(['Lesson · Video']);
  await expectVideoToWork(page);
  expect(await panel.texts('[role=alert] .notice')).toEqual([]);
});

test('a player that ignores "play" says that it did not start', async () => {
  await openPuppet();
  await panel.click('Play');
  await expect.poll(panel.text).toContain('The player did not start.');
});

test('getters that never answer hold up no command', async () => {
  server.route(PUPPET, PUPPET_PAGE);
  const page = await open(iframe(PUPPET));
  const puppet = (task) => inFrame(page, 'puppet.test', task);
  await expect.poll(() => puppet(() => typeof window.send)).toBe('function');
  await puppet(() =>
    send(
      JSON.stringify({
        context: 'player.js',
        event: 'ready',
        value: { events: [], methods: ['mute', 'unmute', 'setCurrentTime', 'getMuted', 'getDuration'] },
      }),
    ),
  );
  await panel.click('Mute');
  await expect.poll(() => puppet(() => received.map((text) => JSON.parse(text).method))).toContain('mute');
  expect(await panel.read('Seek')).toMatchObject({ disabled: true, title: 'The player has not told its length yet.' });
});

test('an unknown frame gets the Player.js probe and nothing else, and a known one only its own protocol', async () => {
  server.route(PUPPET, PUPPET_PAGE);
  EMBEDS.soundcloud.serve(server);
  const page = await open(iframe(PUPPET) + iframe(EMBEDS.soundcloud.src));
  await expect.poll(panel.players).toEqual(['Stand-in film · SoundCloud']);
  const kinds = (part) => () =>
    inFrame(page, part, () => [
      ...new Set(
        received.map((text) => JSON.parse(text)).map(({ context, value }) => (context ? `${context} ${value}` : 'own')),
      ),
    ]);
  await expect.poll(kinds('puppet.test')).toEqual(['player.js ready']);
  expect(await kinds('soundcloud')()).toEqual(['own']);
});

test('a frame that leaves its player for another page is no longer listed', async () => {
  server.route('https://player.test/embed', receiverPage());
  server.route('https://player.test/thanks', 'Thank you');
  const page = await open(iframe('https://player.test/embed'));
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await inFrame(page, '/embed', () => void setTimeout(() => location.assign('/thanks')));
  await expect.poll(panel.text).toContain('No player on this page');
});
