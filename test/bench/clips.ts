import { waitFor } from '@/scripts/browsers/session';
import { video } from '../harness/markup';
import { inChromium, median, ms, repeat, SITE, target } from './support';

const ROUNDS = 20;

/** In the page: plays a link's range, and gives how far from its end the media paused, before any correction. */
function missBy(start, end, rate) {
  const media = document.querySelector('video');
  return new Promise((resolve) => {
    media.addEventListener('pause', () => resolve(Math.abs(media.currentTime - end) * 1000), {
      once: true,
      capture: true,
    });
    media.addEventListener('seeked', () => Object.assign(media, { playbackRate: rate }).play(), { once: true });
    location.hash = `t=${start},${end}`;
  });
}

await inChromium(async ({ session, server }) => {
  const options = await session.openPage('options.html');
  const page = await session.browser.newPage();
  server.route(`${SITE}/clips`, `<!doctype html>${video()}`);
  for (const rate of [1, 2]) {
    await options.evaluate((value) => chrome.storage.sync.set({ defaultSpeed: { version: 1, value } }), rate);
    await page.goto(`${SITE}/clips?${rate}#t=65`);
    await waitFor('the features', () => page.evaluate(() => document.querySelector('video').currentTime === 65));
    const misses = await repeat(ROUNDS, (n) => page.evaluate(missBy, n * 3, n * 3 + 0.7 + n * 0.037, rate));
    const worst = Math.max(...misses);
    target(
      `At ${rate}× with no panel, the end is missed by ${ms(median(misses))} at the median and ${ms(worst)} at most`,
      worst <= 50,
    );
  }
});
