import { expect, test } from 'vitest';
import { waitFor } from '@/scripts/browsers/session';
import { addClip, clipsIn } from '../../harness/clips';
import { APART, watchCookies } from '../../harness/cookie-jars';
import { FIRST_CUE, video, vtt } from '../../harness/markup';
import { onPage } from '../../harness/on-page';
import { dumpStorage } from '../../harness/profile';
import { storedIn } from '../../harness/transcripts';
import { SITE, useWorld } from '../../harness/world';

const world = useWorld({});
const { server, panel, open } = world;

/** Does what the switches on chrome://extensions do. */
async function manage(task) {
  const { browser } = world.session();
  const page = await browser.newPage({ background: true });
  await page.goto('chrome://extensions');
  await page.evaluate(`(async () => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    const { id } = (await chrome.management.getAll()).find(({ name }) => name === 'Sidecue');
    await (${task})(id, (changes) => chrome.developerPrivate.updateExtensionConfiguration({ extensionId: id, ...changes }));
  })()`);
  await page.close();
}

const reopenPanel = () => waitFor('the panel', () => world.openPanel().then(() => true));

async function openWithClip() {
  const page = await open(video());
  await addClip(panel, 'Moon', '5', '8');
  await expect.poll(storedIn(panel)).toMatchObject({ clips: [true] });
  return page;
}

test('a discarded tab has its player and its clip again when the user comes back', async () => {
  await open('Home');
  server.route(`${SITE}/resting`, video());
  // Not through Puppeteer, whose hold on a page does not outlast this.
  const { id } = await panel.evaluate((url) => chrome.tabs.create({ url }), `${SITE}/resting`);
  await addClip(panel, 'Moon', '5', '8');
  await open(video('Other', '', '/media/recap.webm'));
  await expect.poll(panel.players).toEqual(['Other · Video']);
  const discarded = await panel.evaluate((tabId) => chrome.tabs.discard(tabId), id);
  expect(discarded.discarded).toBe(true);
  await panel.evaluate((tabId) => chrome.tabs.update(tabId, { active: true }), discarded.id);
  await expect.poll(panel.players).toEqual(['Lesson · Video']);
  await panel.click('Clips');
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  await world.closeTabsAt(`${SITE}/resting`);
});

test('site access that is withdrawn in the middle is named, and all is there when it comes back', async () => {
  const page = await openWithClip();
  await manage((_, configure) => configure({ hostAccess: 'ON_CLICK' }));
  await page.bringToFront();
  await expect.poll(panel.text).toContain('Sidecue has no access to this site');
  await manage((_, configure) => configure({ hostAccess: 'ON_ALL_SITES' }));
  await page.bringToFront();
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  expect(server.requestsTo('/page-')).toHaveLength(1);
});

test('switched off, Sidecue leaves a playing page as it was, and switched on it is back with no reload', async () => {
  await world.setPreferences({ captions: true });
  const page = await openWithClip();
  const on = onPage(world, page);
  await on.setMedia({ currentTime: 1, loop: true });
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  await on.play();
  world.forgetPanel();
  await manage((id) => chrome.management.setEnabled(id, false));
  await expect.poll(() => page.$$eval('[data-sidecue-layer]', ({ length }) => length)).toBe(0);
  expect(await page.$eval('video', ({ paused }) => paused)).toBe(false);

  await manage((id) => chrome.management.setEnabled(id, true));
  await reopenPanel();
  await page.bringToFront();
  await expect.poll(on.captions).not.toEqual([]);
  await panel.click('Clips');
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  expect(server.requestsTo('/page-')).toHaveLength(1);
});

test('in a private window everything works, and nothing of it is stored', async () => {
  world.forgetPanel();
  await manage((_, configure) => configure({ incognitoAccess: true }));
  await reopenPanel();
  await world.setPreferences({ focusLog: true, keepWatched: true });
  const expectCookiesApart = await watchCookies(world);
  const { id, tabs } = await panel.evaluate((url) => chrome.windows.create({ url, incognito: true }), APART);
  const pinned = await world.openExtensionPage(`sidepanel.html?tab=${tabs[0].id}`);
  await expect.poll(pinned.cues).toEqual(['From afar.']);
  await pinned.openFile('own.vtt', vtt([[5, 60, 'Private words.']]));
  await expect.poll(pinned.cues).toEqual(['Private words.']);
  await pinned.set('Seek', 30);
  for (const button of ['Play', 'Pause']) await pinned.click(button);
  await expect.poll(pinned.state).toMatchObject({ paused: true });
  await pinned.click('Clips');
  await pinned.click('Bookmark this moment');
  await expect.poll(clipsIn(pinned)).toHaveLength(1);
  await expect.poll(pinned.text).toContain('Nothing from a private window is stored');
  await panel.evaluate((windowId) => chrome.windows.remove(windowId), id);
  await expectCookiesApart();

  await openWithClip();
  const stored = await panel.evaluate(dumpStorage);
  expect(JSON.stringify(stored)).not.toMatch(/private/i);
  expect(stored.databases.sidecue.stores.entries.records).toHaveLength(1);
});
