import { expect, test } from 'vitest';
import { srcdoc, UNDISTURBED_HOST, veronaHost, veronaPlayer } from '../doubles/verona';
import { iframe, video } from '../harness/markup';
import { mediaState, SITE, useWorld } from '../harness/world';

const { server, panel, open, visit, badge, setPreference, inFrame } = useWorld();

const PLAYER = 'https://modules.test/player';
const pages = () => panel.texts('.verona-pages button');
const currentPage = () => panel.texts('.verona-pages [aria-current]');
const progress = () => panel.texts('.verona dd');

test.each([
  ['srcdoc', srcdoc(veronaPlayer())],
  ['sandboxed', `sandbox="allow-scripts" ${srcdoc(veronaPlayer())}`],
  ['cross-origin', `src="${PLAYER}"`],
])('a %s player shows its name, pages and progress, and no answer', async (_, attributes) => {
  server.route(PLAYER, veronaPlayer());
  const page = await open(veronaHost(attributes));
  await expect.poll(panel.players).toEqual(['Stand-in · Verona']);
  await expect.poll(badge).toBe('1');
  await expect.poll(panel.text).toContain('Version 2.3.4 · Verona API 6.0');
  await expect.poll(progress).toEqual(['Some', 'None']);
  await page.evaluate(() => command({ type: 'vopPageNavigationCommand', target: 'b' }));
  await expect.poll(currentPage).toEqual(['Listen']);
  expect([await pages(), await progress()]).toEqual([
    ['Read', 'Listen'],
    ['Complete', 'None'],
  ]);
  expect(await panel.evaluate(() => document.body.innerHTML)).not.toContain('SECRET');
});

test('an API 2 player is named by its meta tag', async () => {
  await open(veronaHost(srcdoc(veronaPlayer(2))));
  await expect.poll(panel.players).toEqual(['Old stand-in · Verona']);
  await expect.poll(pages).toEqual(['Read', 'Listen']);
});

test('host and player get no message from Sidecue, and media inside is left alone', async () => {
  await setPreference('defaultSpeed', 2);
  server.route(PLAYER, veronaPlayer());
  server.route(
    'https://other.test/plain',
    '<script>addEventListener("message", () => { window.wasProbed = true })</script>',
  );
  const page = await open(veronaHost(`src="${PLAYER}"`) + iframe('https://other.test/plain') + video('Beside'));
  await expect.poll(panel.players).toEqual(['Stand-in · Verona', 'Beside · Video']);
  // What reaches the neighbours shows that the probe and the default speed have gone out.
  await expect.poll(() => inFrame(page, '/plain', () => window.wasProbed)).toBe(true);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ rate: 2 });
  await panel.insist('Play');
  await expect.poll(() => panel.texts('[role=alert] .notice')).toEqual([expect.stringContaining('only observes')]);
  expect(await inFrame(page, PLAYER, () => received)).toEqual(['vopStartCommand']);
  expect(await inFrame(page, PLAYER, mediaState)).toMatchObject({ rate: 1, paused: true });
  expect(await page.evaluate(() => received)).toEqual(UNDISTURBED_HOST);
});

test('the demo’s quiz runs undisturbed', async () => {
  const page = await visit(`${SITE}/quiz.html`);
  await expect.poll(panel.players).toEqual(['Sidecue Quiz Player · Verona']);
  await expect.poll(pages).toEqual(['The cause', 'The timing', 'Spring tides']);
  await page.evaluate(() => document.querySelector('#pages [data-page="2"]').click());
  await expect.poll(currentPage).toEqual(['The timing']);
  expect(await page.evaluate(() => document.querySelector('#error').textContent)).toBe('');
});

test('the focus log has a row for each absence, and exports it', async () => {
  const page = await open(veronaHost(srcdoc(veronaPlayer())));
  await expect.poll(panel.players).toEqual(['Stand-in · Verona']);
  await expect.poll(badge).toBe('1');
  await panel.click('Focus log');
  await page.click('button');
  await expect.poll(() => page.evaluate(() => document.hasFocus())).toBe(true);
  const rows = () => panel.texts('tbody tr td:last-child');
  const hiddenRows = async () => (await rows()).filter((cause) => cause === 'Page hidden');

  for (const count of [1, 2]) {
    await page.evaluate(() => {
      window.away = new Promise((resolve) =>
        document.addEventListener('visibilitychange', () => setTimeout(resolve, 700), { once: true }),
      );
    });
    await open('Elsewhere');
    await page.evaluate(() => window.away);
    await expect.poll(panel.text).toContain('No player on this page');
    await page.bringToFront();
    await page.click('iframe');
    await expect.poll(() => panel.texts('[aria-selected=true]')).toEqual(['Focus log']);
    await expect.poll(hiddenRows).toHaveLength(count);
    await expect.poll(panel.text).not.toContain('Still away');
  }

  const { text: csv } = await panel.download('Export CSV');
  expect(csv).toMatch(/^left,returned,seconds,cause\r\n/);
  expect(csv.match(/^20\S+Z,20\S+Z,\d+\.\d,hidden\r$/gm)).toHaveLength(2);
});
