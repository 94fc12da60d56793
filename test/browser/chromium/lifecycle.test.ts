import { expect, test } from 'vitest';
import { EMBED_URLS, OTHER_URLS } from '../../doubles/embed-urls';
import { srcdoc, veronaHost, veronaPlayer } from '../../doubles/verona';
import { focusRecordsIn } from '../../harness/focus-records';
import { FIRST_CUE, iframe, THIRD_CUE, video } from '../../harness/markup';
import { onPage } from '../../harness/on-page';
import { receiverPage } from '../../harness/playerjs';
import { storedIn } from '../../harness/transcripts';
import { mediaState, useWorld } from '../../harness/world';

const world = useWorld({ openPanel: false });
const { server, panel, open, inFrame } = world;

const background = () =>
  world
    .session()
    .browser.targets()
    .find((target) => target.url().endsWith('/background.js'));

async function stopBackground() {
  const stopped = background();
  await (await stopped.worker()).close();
  await expect.poll(() => background() !== stopped).toBe(true);
}

/** Reads the badge of the tab that has `title`, from a page of the extension that is no panel. */
const badgeOf = (page, title) => () =>
  page.evaluate(
    async (name) => chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ title: name }))[0].id }),
    title,
  );

test('with no panel, the badge counts players, and a page without any says nothing to the background', async () => {
  const options = await world.openExtensionPage('options.html');
  await options.evaluate(() => {
    window.senders = new Set();
    chrome.runtime.onMessage.addListener((_, { tab }) => void senders.add(tab.title));
  });
  server.route(
    'https://other.test/plain',
    '<script>window.received = []; onmessage = ({ data }) => received.push(data)</script>',
  );
  server.route('https://player.test/embed', receiverPage());
  const plain = await open(
    `${iframe('https://other.test/plain')}<script>for (let n = 0; n < 1000; n++) document.body.append(document.createElement('p'))</script>`,
    { title: 'Plain' },
  );
  await expect.poll(() => plain.evaluate(() => document.readyState)).toBe('complete');

  const page = await open(video() + iframe('https://player.test/embed'), { title: 'Players' });
  await expect.poll(badgeOf(options, 'Players')).toBe('2');
  await page.evaluate((markup) => {
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML = markup;
  }, video());
  await expect.poll(badgeOf(options, 'Players')).toBe('3');
  expect(await options.evaluate(() => [...senders])).not.toContain('Plain');
  expect(await inFrame(plain, '/plain', () => received)).toEqual([]);
  expect(await options.evaluate(() => chrome.sidePanel.getPanelBehavior())).toEqual({ openPanelOnActionClick: true });
});

test('after the background has stopped, the next click works and new players are found', async () => {
  await world.openPanel();
  const page = await open(video());
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(world.badge).toBe('1');
  await stopBackground();
  await panel.click('Play');
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ paused: false });
  await open(video('Later'));
  await expect.poll(panel.players).toEqual(['Later · Video']);
});

test('a service’s embed wakes the stopped background, and a frame at any other URL does not', async () => {
  await world.closePanel();
  for (const url of [...OTHER_URLS, EMBED_URLS.Loom]) server.route(new RegExp(`^${new URL(url).origin}/`), 'Empty');
  // Any message starts the background, so that there is one to stop.
  await panel.evaluate(() => chrome.runtime.sendMessage({ type: 'tidyFocusLog' }));
  await expect.poll(background).toBeDefined();
  await stopBackground();
  const plain = await open(OTHER_URLS.map((url) => iframe(url)).join(''));
  await expect.poll(() => plain.evaluate(() => document.readyState)).toBe('complete');
  expect(background()).toBeUndefined();
  await plain.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), iframe(EMBED_URLS.Loom));
  await expect.poll(world.badge).toBe('1');
});

test('an absence and the captions outlast the background', async () => {
  await world.closePanel();
  await world.setPreferences({ captions: true });
  const page = await open(video() + veronaHost([srcdoc(veronaPlayer())]));
  const on = onPage(world, page);
  await page.click('button');
  await on.setMedia({ currentTime: 1 });
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  await open('Elsewhere');
  const absences = async () => (await focusRecordsIn(panel)()).filter(({ wentTo }) => wentTo.includes('tab'));
  await expect.poll(absences).toMatchObject([{ ending: 'ongoing' }]);
  await stopBackground();
  await page.bringToFront();
  await page.click('button');
  await expect.poll(absences).toMatchObject([{ ending: 'returned' }]);
  await on.setMedia({ currentTime: THIRD_CUE.start });
  await expect.poll(on.captions).toEqual([THIRD_CUE.text]);
});

test('a position that the background was saving when it stopped is saved all the same, and playback goes on', async () => {
  const page = await open(video());
  const on = onPage(world, page);
  await on.featuresReady();
  await on.setMedia({ currentTime: 30 });
  await on.play();
  await expect.poll(background).toBeDefined();
  await stopBackground();
  await expect.poll(async () => (await on.media()).time).toBeGreaterThan(31);
  // A transaction that lasts until it is released keeps the background's waiting.
  await panel.evaluate(async () => {
    const opening = indexedDB.open('sidecue');
    await new Promise((resolve) => Object.assign(opening, { onsuccess: resolve }));
    const store = opening.result.transaction('positions', 'readwrite').objectStore('positions');
    const hold = () => (window.isReleased ? opening.result.close() : Object.assign(store.count(), { onsuccess: hold }));
    hold();
    chrome.runtime.onMessage.addListener(
      ({ params }) => void (params?.time && Object.assign(window, { told: params.time })),
    );
  });
  await on.run(() => document.querySelector('video').pause());
  const time = Math.floor((await on.media()).time);
  await expect.poll(() => panel.evaluate(() => window.told)).toBe(time);
  await expect.poll(background).toBeDefined();
  await (await background().worker()).close();
  await panel.evaluate(() => Object.assign(window, { isReleased: true }).name);
  await expect.poll(storedIn(panel)).toMatchObject({ positions: [time] });
});

test('a frame cannot ask the background for what only Sidecue’s own pages may', async () => {
  const page = await open(video());
  const ask = (type) =>
    chrome.runtime.sendMessage({ type }).then(() => chrome.runtime.sendMessage({ type: 'whichFrame' }));
  const clipRun = { stops: [], index: 0, skipped: [], status: 'over', tabId: await world.activeTabId() };
  await panel.evaluate((records) => chrome.storage.session.set(records), { clipRun });
  const run = () => panel.evaluate(async () => (await chrome.storage.session.get('clipRun')).clipRun);
  expect(await world.beside(page, '', ask, 'endRun')).toBe(0);
  expect(await run()).toBeDefined();
  expect(await page.evaluate(() => typeof chrome.runtime)).toBe('undefined');
  await panel.evaluate(ask, 'endRun');
  await expect.poll(run).toBeFalsy();
});

test('the panel follows its own window, also when a tab is dragged to another', async () => {
  await open(video('Stays'));
  await open(video('Moves'));
  await expect.poll(panel.players).toEqual(['Moves · Video']);
  const tabId = await world.activeTabId();
  const { id, home } = await panel.evaluate(
    async (moved) => ({
      home: (await chrome.windows.getCurrent()).id,
      id: (await chrome.windows.create({ tabId: moved })).id,
    }),
    tabId,
  );
  expect(id).not.toBe(home);
  await expect.poll(panel.players).toEqual(['Stays · Video']);
  await panel.evaluate(
    async (moved, windowId) => {
      await chrome.tabs.move(moved, { windowId, index: -1 });
      await chrome.tabs.update(moved, { active: true });
    },
    tabId,
    home,
  );
  await expect.poll(panel.players).toEqual(['Moves · Video']);
});
