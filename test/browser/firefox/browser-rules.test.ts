import { expect, test } from 'vitest';
import { FirefoxWindow } from '@/scripts/browsers/firefox-sidebar';
import { EMBED_URLS } from '../../doubles/embed-urls';
import { serveYouTube, VIDEO } from '../../doubles/youtube/server';
import { APART, watchCookies } from '../../harness/cookie-jars';
import { FIRST_CUE, iframe, video } from '../../harness/markup';
import { useWorld } from '../../harness/world';

const world = useWorld({ autoplay: 'blocked' });
const { server, panel, open } = world;

test.each([
  ['a video', video()],
  ['a YouTube embed', iframe(`https://www.youtube.com/embed/${VIDEO}`)],
])('%s that the browser will not start says so', async (_, markup) => {
  serveYouTube(server);
  await open(markup);
  await panel.click('Play');
  await expect.poll(panel.text).toContain('Browsers block playback');
});

test('full screen, which Firefox allows only from the page, is refused with the reason', async () => {
  await open(video());
  await panel.click('More');
  await panel.click('Full screen');
  await expect.poll(panel.text).toContain('The browser allows that only from the page.');
});

test('withheld site access is named, and the button grants it with no reload', async () => {
  await panel.evaluate(() => browser.permissions.remove({ origins: ['<all_urls>'] }));
  await open(video());
  await expect.poll(panel.text).toContain('Sidecue has no access to this site');
  await panel.click('Allow access to sites');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  expect(server.requestsTo('/page-')).toHaveLength(1);
});

test('the toolbar icon closes and opens the sidebar', async () => {
  const firefox = new FirefoxWindow(world.session().browser);
  const isOpen = () => firefox.evaluate('String(SidebarController.isOpen)');
  const clickIcon = () =>
    firefox.evaluate(`{
      const { extension } = WebExtensionPolicy.getActiveExtensions().find(({ name }) => name === 'Sidecue');
      extension.apiManager.global.browserActionFor(extension).triggerAction(window);
    }`);
  await clickIcon();
  await expect.poll(isOpen).toBe('false');
  await clickIcon();
  await expect.poll(isOpen).toBe('true');
  await world.openPanel();
});

test('a service’s embed wakes the suspended background', async () => {
  await world.closePanel();
  server.route(EMBED_URLS.Loom, 'Empty');
  const suspend = `(async () => {
      const { extension } = WebExtensionPolicy.getActiveExtensions().find(({ name }) => name === 'Sidecue');
      await extension.terminateBackground({ disableResetIdleForTest: true });
      return extension.backgroundState;
    })()`;
  await expect.poll(() => new FirefoxWindow(world.session().browser).evaluate(suspend)).toBe('stopped');
  await open(iframe(EMBED_URLS.Loom));
  await expect.poll(world.badge).toBe('1');
});

test('a container’s cookies stay apart from the others’', async () => {
  const expectCookiesApart = await watchCookies(world);
  await new FirefoxWindow(world.session().browser).evaluate(
    `void (gBrowser.selectedTab = gBrowser.addTrustedTab('${APART}', { userContextId: 1 }))`,
  );
  await expect.poll(panel.cues).toEqual(['From afar.']);
  await expectCookiesApart();
});
