import { expect, test } from 'vitest';
import { srcdoc, veronaHost, veronaModule, veronaPlayer } from '../../doubles/verona';
import { expectAdaptable, expectPresentable, savePicture, usePlaywright } from '../../harness/playwright';
import { SITE } from '../../harness/world';

const { server, visit } = usePlaywright();

async function openExam() {
  server.route(`${SITE}/exam`, veronaHost([srcdoc(veronaPlayer()), srcdoc(veronaModule('schemer'))]));
  const visited = await visit(`${SITE}/exam`);
  await visited.panel.getByRole('button', { name: 'Listen' }).waitFor();
  return visited;
}

/** Runs in the panel. The last absence is one that a crash of the browser left open, and the first is past its time. */
async function storeAbsences(count) {
  const database = await new Promise((resolve) =>
    Object.assign(indexedDB.open('sidecue-focus'), { onsuccess: ({ target }) => resolve(target.result) }),
  );
  const transaction = database.transaction('absences', 'readwrite');
  for (let index = 0; index <= count; index++) {
    const start =
      Date.now() -
      (index === 0 ? 40 * 86_400_000 : (count - index + 1) * 60_000 + Math.floor((count - index) / 2000) * 50_000_000);
    const scene = { site: 'course.test', player: 'Stand-in 6', unit: 'Tides', page: 'Read' };
    const absence = {
      id: String(index),
      start,
      end: start + 3000,
      ending: index === count ? 'ongoing' : 'returned',
      visit: 'earlier 1',
    };
    transaction
      .objectStore('absences')
      .put({ version: 1, ...absence, ...scene, wentTo: [['tab', 'window', 'panel'][index % 3]], missed: [] });
  }
  await new Promise((resolve) => Object.assign(transaction, { oncomplete: resolve }));
  database.close();
}

test('the Verona view is presentable, with errors, answers and the inspector', async () => {
  const { page, panel } = await openExam();
  await expectPresentable(panel, 'verona');
  await page.evaluate(() => {
    const { answer, ask, report, fail } = frames[0].standIn;
    for (const step of [() => answer('Ulm'), () => ask('next'), () => fail('AUDIO_CORRUPT')]) step();
    report({ sessionId: 'old', log: [{ key: 'CLIP_PLAYED', content: 'once' }] });
  });
  await panel.getByRole('checkbox', { name: 'Allow control on this site' }).check();
  await panel.getByRole('cell', { name: 'Ulm' }).waitFor();
  for (const title of ['About the module', 'With faults: 1', 'vopStartCommand']) await panel.getByText(title).click();
  await expectPresentable(panel, 'verona-inspector');
  await expectAdaptable(panel, 'verona-inspector');
  await panel.setViewportSize({ width: 360, height: 2200 });
  await savePicture(panel, 'verona-whole');
  await panel.getByRole('combobox', { name: 'Player' }).selectOption('A schemer · Verona');
  await panel.getByText('SECRET CHANGE').waitFor();
  await expectPresentable(panel, 'schemer');
});

test('a log of 10,000 rows renders a page of them, exports all, and has survived a restart', async () => {
  const { panel } = await openExam();
  await panel.getByRole('tab', { name: 'Focus log' }).click();
  await expect
    .poll(() => panel.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name)))
    .toContain('sidecue-focus');
  await panel.evaluate(storeAbsences, 10_000);
  await panel.reload();
  await panel.getByRole('tab', { name: 'Focus log' }).click();
  await panel.getByText('Cut short: recording stopped').waitFor();
  const figures = () => panel.locator('.figures dd').allTextContents();
  expect([await figures(), await panel.getByRole('row').count()]).toEqual([
    ['10,000', '8 hours 20 minutes', '3 seconds'],
    101,
  ]);
  expect(await panel.locator('.timeline rect').count()).toBeGreaterThan(50);
  await expectPresentable(panel, 'focus-rows');
  await expectAdaptable(panel, 'focus-rows');
  const [download] = await Promise.all([
    panel.waitForEvent('download'),
    panel.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  expect((await (await download.createReadStream()).toArray()).join('').split('\r\n')).toHaveLength(10_002);
});
