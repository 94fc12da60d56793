import { expect, test } from 'vitest';
import { iframe, TALK, vtt } from '../harness/markup';
import { PAGE_CLIENT, receiverPage } from '../harness/playerjs';
import { mediaState, near, useWorld } from '../harness/world';

const { server, panel, open, badge, inFrame } = useWorld();

const EMBED = 'https://player.test/embed';
const received = (page, part) => inFrame(page, part, () => window.received.map((text) => JSON.parse(text)));

test('a frame with no media element is driven by messages, and the page’s client hears each event once', async () => {
  server.route(EMBED, receiverPage());
  const page = await open(iframe(EMBED, 'title="Talk"') + PAGE_CLIENT + server.holdUntilRun(EMBED));
  await expect.poll(panel.players).toEqual(['Talk · Player.js']);
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['ready']);
  await expect.poll(panel.text).toContain('only by messages, which carry no captions');
  expect(await panel.read('Speed')).toMatchObject({ disabled: true, title: 'This player does not offer that.' });

  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(0.3);
  await panel.click('Pause');
  await panel.set('Volume', 0.35);
  await panel.click('Mute');
  await panel.openFile(
    'talk.vtt',
    vtt([
      [0, 20, 'Early.'],
      [20, 40, 'Late.'],
    ]),
  );
  await panel.clickCue('Late.');
  const expected = { time: near(20), paused: true, volume: near(0.35), muted: true, rate: 1 };
  await expect.poll(() => inFrame(page, EMBED, mediaState)).toEqual(expected);
  await expect.poll(panel.state).toEqual(expected);
  await expect.poll(panel.activeCues).toEqual(['Late.']);
  expect(await page.evaluate(() => heard)).toEqual(['ready', 'play', 'pause']);
});

test('only what the receiver declares is offered or sent', async () => {
  server.route(EMBED, receiverPage({ without: ['setVolume', 'getVolume', 'setCurrentTime'] }));
  const page = await open(iframe(EMBED));
  await expect.poll(panel.text).toContain('This player gives no control of position, speed, and volume.');
  await panel.click('Mute');
  await expect.poll(panel.state).toMatchObject({ muted: true });
  expect((await received(page, EMBED)).map(({ method }) => method)).not.toContain('getVolume');
});

test('two frames with one src are two players', async () => {
  server.route(EMBED, receiverPage());
  const page = await open(iframe(EMBED, 'title="Left"') + iframe(EMBED, 'title="Right"'), {
    address: 'https://player.test/page',
  });
  await expect.poll(panel.players).toEqual(['Left · Player.js', 'Right · Player.js']);
  await expect.poll(badge).toBe('2');
  await panel.set('Player', 'Right · Player.js');
  await expect.poll(panel.player).toBe('Right · Player.js');
  await panel.set('Seek', 12);
  const times = () => page.evaluate(() => [frames[0], frames[1]].map(({ media }) => media.currentTime));
  await expect.poll(times).toEqual([0, near(12)]);
});

test('a receiver whose announcement was missed is found by a probe with no listener id', async () => {
  server.route(
    EMBED,
    `<script src="/vendor/player.js"></script><script>
      window.received = [];
      addEventListener('message', ({ data }) => received.push(data));
      window.media = new Audio('${TALK}');
      new playerjs.HTML5Adapter(media).receiver.isReady = true;
    </script>`,
  );
  const page = await open(iframe(EMBED, 'title="Quiet"'));
  await expect.poll(panel.players).toEqual(['Quiet · Player.js']);
  expect((await received(page, EMBED))[0]).toEqual({
    context: 'player.js',
    version: '0.0.11',
    method: 'addEventListener',
    value: 'ready',
  });
  await panel.click('Play');
  await expect.poll(() => inFrame(page, EMBED, mediaState)).toMatchObject({ paused: false });
});

test('commands wait in a queue until the receiver is ready', async () => {
  const bunny = 'https://iframe.mediadelivery.net/embed/1/guid';
  server.route(bunny, receiverPage({ waits: true }));
  const page = await open(iframe(bunny));
  await panel.click('Mute');
  await panel.click('Play');
  await expect.poll(() => inFrame(page, bunny, () => typeof window.start)).toBe('function');
  expect((await received(page, bunny)).filter(({ value }) => value !== 'ready')).toEqual([]);
  await inFrame(page, bunny, () => window.start());
  await expect.poll(() => inFrame(page, bunny, mediaState)).toMatchObject({ paused: false, muted: true });
  await expect.poll(panel.state).toMatchObject({ paused: false, muted: true });
});

test('an embed is heard in a frame that the page has written with document.open()', async () => {
  server.route(EMBED, receiverPage({ waits: true }));
  const page = await open(`<iframe id="written"></iframe><script>
    onload = () => { const inner = written.contentDocument; inner.open(); inner.write(${JSON.stringify(iframe(EMBED, 'title="Inner"'))}); inner.close(); };
  </script>`);
  await inFrame(page, EMBED, () => window.start());
  await expect.poll(panel.players).toEqual(['Inner · Player.js']);
});
