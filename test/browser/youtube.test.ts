import { expect, test } from 'vitest';
import { FORBIDDEN, SECOND_VIDEO, serveYouTube, UNCAPTIONED, VIDEO } from '../doubles/youtube/server';
import { iframe } from '../harness/markup';
import { mediaState, near, useWorld } from '../harness/world';

const { server, panel, open, visit, badge, inFrame } = useWorld();

const WRITTEN = ['Written line one.', 'Written line two.', 'Written line three.', 'Written line four.'];
const CLIENT = '<script src="/doubles/youtube/page-client.js"></script>';
const embed = (path = VIDEO, host = 'www.youtube.com') =>
  iframe(`https://${host}/embed/${path}`, 'title="YouTube video player"');
const inside = (page, task) => inFrame(page, 'youtube', task);

async function playAndPause() {
  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(0.2);
  await panel.click('Pause');
  await expect.poll(panel.state).toMatchObject({ paused: true });
}

async function useEveryControl(page) {
  await playAndPause();
  await panel.set('Volume', 0.35);
  await panel.click('Mute');
  await panel.set('Speed', '1.5');
  await panel.set('Seek', 6);
  const expected = { time: near(6), paused: true, muted: true, rate: 1.5 };
  await expect.poll(() => inside(page, mediaState)).toMatchObject(expected);
  await expect.poll(() => inside(page, () => standIn.api.getVolume())).toBe(35);
  await expect.poll(panel.state).toEqual({ ...expected, volume: 0.35 });
}

test.each(['www.youtube.com', 'www.youtube-nocookie.com'])(
  'a plain embed from %s works from inside, with no reload or message',
  async (host) => {
    serveYouTube(server);
    const page = await open(embed(VIDEO, host));
    await expect.poll(panel.players).toEqual(['First film · YouTube']);
    await expect.poll(badge).toBe('1');
    await expect.poll(panel.cues).toEqual(WRITTEN);
    expect(await inside(page, () => standIn.api.getPlayerState())).toBe(5);
    await useEveryControl(page);
    await expect.poll(panel.activeCues).toEqual(['Written line three.']);
    expect((await panel.read('Speed')).options).toHaveLength(8);
    expect(await inside(page, () => received)).toEqual([]);
    expect(server.requestsTo('/embed/')).toHaveLength(1);
  },
);

test('on the watch page, automatic captions are labelled and each line ends where the next begins', async () => {
  serveYouTube(server);
  await visit(`https://www.youtube.com/watch?v=${VIDEO}`);
  await expect.poll(panel.players).toEqual(['First film · YouTube']);
  await panel.set('Track', 'English (auto-generated)');
  await panel.clickCue('heard two');
  await expect.poll(panel.activeCues).toEqual(['heard two']);
  expect(await panel.cues()).toEqual(['heard one', 'heard two', 'heard three', 'heard four']);
  expect(await panel.text()).toContain('Machine-generated');
});

test('with the other client refused, an embed that has not started says so, and the player’s token serves after', async () => {
  serveYouTube(server, { otherClient: false });
  await open(embed());
  await expect.poll(panel.text).toContain('YouTube lists this video’s captions only once it plays.');
  await panel.click('Play');
  await expect.poll(panel.cues).toEqual(WRITTEN);
  expect(server.requestsTo('timedtext').map(({ url }) => url.searchParams.get('c'))).toEqual(['WEB_EMBEDDED_PLAYER']);
});

test('with no token on the tracks either, it comes from the player’s own request, and captions are put back off', async () => {
  serveYouTube(server, { otherClient: false, patchesTracks: false });
  const page = await open(embed());
  await panel.click('Play');
  await expect.poll(panel.cues).toEqual(WRITTEN);
  expect(await inside(page, () => standIn.api.isSubtitlesOn())).toBe(false);
});

test('an empty 200 answer is a failure, not "no captions"', async () => {
  const youTube = serveYouTube(server, { withholds: true });
  await open(embed());
  await expect.poll(panel.text).toContain('The captions did not load YouTube lists these captions but sent nothing.');
  youTube.withholds = false;
  await panel.click('Try again');
  await expect.poll(panel.cues).toEqual(WRITTEN);
});

test('a translation is made from the video’s default track', async () => {
  serveYouTube(server);
  await open(embed());
  await expect.poll(panel.tracks).toContainEqual(expect.stringMatching(/^fr/));
  await panel.set(
    'Track',
    (await panel.tracks()).find((name) => name.startsWith('fr')),
  );
  await expect.poll(panel.cues).toContain('[fr] line one.');
  expect(server.requestsTo('tlang=fr').map(({ url }) => url.searchParams.get('lang'))).toEqual(['en']);
});

test('captions that could not be read during an opening ad are read after it', async () => {
  serveYouTube(server, { otherClient: false, preRoll: true });
  const page = await visit(`https://www.youtube.com/watch?v=${VIDEO}`);
  await expect.poll(panel.text).toContain('The captions did not load');
  await page.evaluate(() => [standIn.endAd(), standIn.api.mute(), standIn.api.playVideo()].length);
  await expect.poll(panel.cues).toEqual(WRITTEN);
});

test('the preview under the pointer is not a player', async () => {
  serveYouTube(server);
  const page = await visit(`https://www.youtube.com/watch?v=${VIDEO}`);
  await expect.poll(panel.cues).toEqual(WRITTEN);
  await page.evaluate((id) => standIn.hoverOver(id), UNCAPTIONED);
  // A player that comes later shows that the page has been looked through since.
  await page.evaluate(() => document.body.append(Object.assign(new Audio('/media/lesson.webm'), { controls: true })));
  await expect.poll(async () => (await panel.players()).some((name) => !name.includes('film'))).toBe(true);
  expect((await panel.players()).filter((name) => name.includes('film'))).toEqual(['First film · YouTube']);
});

test('a player that is lent to a preview lists no captions until it is the main player again', async () => {
  serveYouTube(server);
  const page = await visit(`https://www.youtube.com/watch?v=${VIDEO}`);
  await expect.poll(panel.cues).toEqual(WRITTEN);
  await page.evaluate((id) => standIn.playInline(id), SECOND_VIDEO);
  await expect.poll(panel.text).toContain('This player has no caption track.');
  expect(server.requestsTo(`timedtext?v=${SECOND_VIDEO}`)).toEqual([]);
  await page.evaluate(() => standIn.leaveInline());
  await expect.poll(panel.cues).toContain('Sequel line one.');
});

test('among Shorts, the transcript follows the one on the screen', async () => {
  serveYouTube(server);
  const page = await visit(`https://www.youtube.com/shorts/${VIDEO}`);
  await expect.poll(panel.cues).toEqual(WRITTEN);
  await expect.poll(badge).toBe('1');
  await page.evaluate((id) => standIn.scrollToShort(id), SECOND_VIDEO);
  await expect.poll(panel.cues).toContain('Sequel line one.');
  expect(server.requestsTo('/youtubei/')).toEqual([]);
});

test('a video without captions says so', async () => {
  serveYouTube(server);
  await open(embed(UNCAPTIONED));
  await expect.poll(panel.text).toContain('This player has no caption track.');
});

test('in a playlist, the title and the transcript follow the video', async () => {
  serveYouTube(server);
  const page = await open(embed('videoseries?list=PL1'));
  await expect.poll(panel.cues).toEqual(WRITTEN);
  await inside(page, () => standIn.api.nextVideo());
  await expect.poll(panel.players).toEqual(['Second film · YouTube']);
  await expect.poll(async () => (await panel.cues())[0]).toBe('Sequel line one.');
  expect(server.requestsTo(`timedtext?v=${SECOND_VIDEO}`)).not.toEqual([]);
});

test.each(['', '&widgetid=1'])(
  'with no client on the page (%s) Sidecue greets the frame, and hands the greeting on to one that comes later',
  async (more) => {
    serveYouTube(server, { opaque: true });
    const page = await open(embed(`${VIDEO}?enablejsapi=1${more}`) + CLIENT);
    await expect.poll(() => inside(page, () => typeof player.playVideo)).toBe('function');
    await useEveryControl(page);
    await page.evaluate(() => {
      window.client = attachYouTubeClient(document.querySelector('iframe'), 1);
    });
    await panel.click('Play');
    await expect.poll(() => page.evaluate(() => client.events[0])).toBe('onReady');
    expect(await page.evaluate(() => client.info.apiInterface)).toContain('playVideo');
  },
);

test.each([
  ['from inside', false, 'This media is unavailable.'],
  ['by messages', true, 'Its owner does not allow this media on other sites.'],
])('a video that cannot play says why, %s', async (_, opaque, cause) => {
  serveYouTube(server, { opaque });
  await open(embed(`${FORBIDDEN}?enablejsapi=1`));
  await expect.poll(panel.text).toContain(cause);
});
