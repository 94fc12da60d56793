import { expect, test } from 'vitest';
import { THIRD_CUE } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { CHAPTERS, CUES, REAL_PLAYERS, serveRealPlayers, TITLE, vidstack } from '../harness/real-players';
import { near, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences } = world;

/** Runs in the page. Gives its media elements' states, and whether each copy of a text that it draws can be seen. */
function look(text) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => {
      const inner = element.shadowRoot ?? element.contentDocument;
      return [element, ...(inner ? within(inner) : [])];
    });
  const elements = within(document);
  const has = (element) => element.textContent.includes(text) && !element.matches('script');
  const media = [
    ...elements.filter((element) => element.matches('video,audio')),
    ...(window.Howler?._howls ?? []).map(({ _sounds }) => _sounds[0]._node),
  ];
  return {
    media: media.map(({ currentTime, paused, playbackRate }) => ({ time: currentTime, paused, rate: playbackRate })),
    drawn: elements
      .filter((element) => has(element) && !element.matches('body,html') && ![...element.children].some(has))
      .map((element) => element.checkVisibility({ opacityProperty: true })),
  };
}

test.each(Object.keys(REAL_PLAYERS))(
  '%s is listed once, gives its transcript, obeys, and shows one caption',
  async (name) => {
    const { markup, isDormant, isAudio, hasChapters, elementCount = 1, drawsCaptions, frame } = REAL_PLAYERS[name];
    serveRealPlayers(server);
    const page = await open(markup, { title: 'Shore school' });
    const seen = () => world.inFrame(page, '', look, THIRD_CUE.text);
    const everyElement = (state) => Array(elementCount).fill(state);
    const listed = [`${TITLE} · ${isAudio ? 'Audio' : 'Video'}`];
    await expect.poll(panel.players).toEqual(listed);
    if (isDormant) expect(await panel.text()).toContain('Press Play to start it.');
    if (name !== 'howler') await panel.click('Play');
    await expect.poll(async () => (await seen()).media).toMatchObject(everyElement({ paused: false }));
    await expect.poll(panel.cues).toEqual(CUES.map(({ text }) => text));
    await expect.poll(panel.players).toEqual(listed);
    if (hasChapters)
      await expect
        .poll(() => panel.texts('[data-at]'))
        .toEqual(CHAPTERS.map(({ text }) => expect.stringContaining(text)));
    expect((await panel.tracks()).filter((track) => !track.includes('Chapters'))).toHaveLength(1);

    await panel.set('Speed', 0.25);
    await panel.clickCue(THIRD_CUE.text);
    if (drawsCaptions) await expect.poll(async () => (await seen()).drawn).toContain(true);
    await panel.click('Pause');
    await expect.poll(panel.state).toMatchObject({ paused: true });
    await panel.clickCue(THIRD_CUE.text);
    await expect
      .poll(async () => (await seen()).media)
      .toEqual(everyElement({ time: near(THIRD_CUE.start), paused: true, rate: 0.25 }));

    await setPreferences({ captions: true });
    await expect.poll(onPage(world, page, frame).captions).toEqual([expect.stringContaining(THIRD_CUE.text)]);
    await expect.poll(async () => (await seen()).drawn).not.toContain(true);
  },
);

test('Vidstack’s track element for an HLS playlist is no file, so the stream’s own track is read', async () => {
  serveRealPlayers(server);
  await open(vidstack('src="/fixtures/streams/hls-ts/main.m3u8" load="eager"', ''));
  await expect.poll(panel.tracks).toEqual(['English', 'Deutsch']);
  await expect.poll(async () => (await panel.cues()).length).toBe(8);
  expect(await panel.text()).not.toMatch(/did not load|failed|Partial/);
});
