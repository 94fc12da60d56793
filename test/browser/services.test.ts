import { expect, test } from 'vitest';
import { EMBEDS } from '../doubles/embeds';
import { SERVICE_STAND_INS } from '../doubles/services';
import { iframe } from '../harness/markup';
import { reply } from '../harness/server';
import { near, useWorld } from '../harness/world';

const { server, panel, open, badge, inFrame } = useWorld();

const services = async () => (await panel.players()).map((name) => name.split(' · ').at(-1));
const linesOf = (name) => [`${name} line one.`, `${name} line two.`];

async function chooseTrack(pattern) {
  await expect.poll(panel.tracks).toContainEqual(expect.stringMatching(pattern));
  await panel.set(
    'Track',
    (await panel.tracks()).find((name) => pattern.test(name)),
  );
}

test.each(Object.values(SERVICE_STAND_INS))(
  '$name is one player, driven from inside, with its captions before it starts',
  async ({ name, markup, serve }) => {
    serve(server);
    await open(markup);
    await expect.poll(services).toEqual([name]);
    await expect.poll(panel.cues).toEqual(linesOf(name));
    await panel.click('Play');
    await panel.click('Pause');
    await expect.poll(panel.state).toMatchObject({ paused: true });
    await panel.set('Seek', 7);
    await expect.poll(panel.activeCues).toEqual([`${name} line two.`]);
    await expect.poll(services).toEqual([name]);
    await expect.poll(badge).toBe('1');
    if (name === 'Loom') return;
    await chooseTrack(/German|Deutsch/);
    await expect.poll(panel.cues).toEqual(['Zeile eins.', 'Zeile zwei.']);
  },
);

test.each([
  ['vimeo', 'Vimeo', true],
  ['peertube', 'PeerTube', true],
  ['peertube', 'PeerTube', false],
])('%s gives its whole tracks and its chapters (%s, inside route: %s)', async (key, name, inside) => {
  EMBEDS[key].serve(server, { inside });
  await open(iframe(EMBEDS[key].src));
  await expect.poll(services).toEqual([name]);
  await expect.poll(panel.cues).toEqual(linesOf(name));
  await expect.poll(panel.tracks).toHaveLength(3);
  await panel.set('Track', 'Chapters');
  await panel.click('Play');
  await panel.click('Pause');
  await expect.poll(panel.state).toMatchObject({ paused: true });
  await panel.clickCue('Close');
  await expect.poll(panel.state).toMatchObject({ time: near(30) });
});

test('a PeerTube video with a password gives its captions once the player has the password', async () => {
  EMBEDS.peertube.serve(server, { protection: 'password' });
  const page = await open(iframe(EMBEDS.peertube.src));
  await expect.poll(panel.text).toContain('The service did not hand out its captions.');
  await expect.poll(() => inFrame(page, 'tube.test', () => typeof window.standIn)).toBe('object');
  await inFrame(page, 'tube.test', () => standIn.enterPassword());
  await expect.poll(panel.cues).toEqual(linesOf('PeerTube'));
});

test('a private PeerTube video gives its captions by messages', async () => {
  EMBEDS.peertube.serve(server, { protection: 'token' });
  await open(iframe(EMBEDS.peertube.src));
  await panel.click('Play');
  await expect.poll(panel.cues).toEqual(linesOf('PeerTube'));
  expect(await panel.tracks()).toHaveLength(2);
});

test('Wistia’s player in the page itself gets its captions from the service', async () => {
  SERVICE_STAND_INS.wistia.serve(server);
  await open(`<wistia-player media-id="standin123"></wistia-player><script>
    document.querySelector('wistia-player').attachShadow({ mode: 'open' }).innerHTML = '<video width="320" src="/media/lesson.webm"></video>';
  </script>`);
  await expect.poll(services).toEqual(['Wistia']);
  await expect.poll(panel.cues).toEqual(linesOf('Wistia'));
});

test('a service that refuses is a failure with a retry, and the diagnostics tell it with no token or page text', async () => {
  SERVICE_STAND_INS.wistia.serve(server);
  server.route(/embed\/medias/, reply('No', { status: 403 }));
  await open(
    `<h2>PRIVATE heading</h2>${SERVICE_STAND_INS.wistia.markup.replace('standin123', 'standin123?token=PRIVATE')}`,
    {
      title: 'PRIVATE title',
    },
  );
  await expect.poll(panel.text).toContain('The captions did not load The server answered with error 403.');
  await panel.click('More');
  await panel.click('Copy diagnostics');
  const report = () => panel.evaluate(() => document.querySelector('textarea')?.value ?? '');
  await expect.poll(report).toContain('Wistia: failed, httpStatus 403');
  expect(await report()).toMatch(/https:\/\/fast\.wistia\.net, bridge.*messages: no known protocol/s);
  expect(await report()).not.toMatch(/PRIVATE|standin123/);

  SERVICE_STAND_INS.wistia.serve(server);
  await panel.click('Try again');
  await expect.poll(panel.cues).toEqual(linesOf('Wistia'));
});
