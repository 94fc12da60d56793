import { expect, test } from 'vitest';
import { waitFor } from '@/scripts/browsers/session';
import { API_VERSIONS, srcdoc, veronaHost, veronaPlayer } from '../doubles/verona';
import { focusRecordsIn } from '../harness/focus-records';
import { captions, numberedCues, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences } = world;

const stored = focusRecordsIn(panel);
const iconTitle = async () => panel.evaluate((tabId) => chrome.action.getTitle({ tabId }), await world.activeTabId());

async function enter(page, selector) {
  await page.bringToFront();
  await world.focusPage(page);
  await page.click(selector);
  await expect.poll(() => page.evaluate(() => document.hasFocus())).toBe(true);
}

/** Opens a page, and a tab to leave it for. The log starts empty, with the focus in the page. */
async function openRecorded(markup) {
  const elsewhere = await open('Elsewhere', { title: 'PRIVATE TITLE', address: 'https://elsewhere.test/' });
  const page = await open(`${markup}<button>Stay</button>`);
  await enter(page, 'button');
  await expect.poll(iconTitle).toContain('keeping a focus log');
  const since = Date.now();
  const absences = async () => (await stored()).filter(({ start }) => start >= since);
  const leave = async () => {
    await elsewhere.bringToFront();
    await expect
      .poll(async () => (await absences()).at(-1))
      .toMatchObject({ ending: 'ongoing', wentTo: expect.arrayContaining(['tab']) });
  };
  return { page, absences, leave };
}

test('with a player of each API version, or one that reports no focus, an absence is one row and a move within the page none', async () => {
  await world.closePanel();
  const { page, absences, leave } = await openRecorded(veronaHost([srcdoc(veronaPlayer())]));
  const players = [...API_VERSIONS.map((api) => [api, true]), [6, false]];
  for (const [index, [api, reportsFocus]] of players.entries()) {
    await page.evaluate(
      (html) => {
        // The player before may still have a message on its way.
        const readies = () => received.flatMap(({ type }, at) => (type === 'vopReadyNotification' ? at : []));
        const count = readies().length;
        window.fromPlayer = () => received.slice(readies()[count] ?? Infinity);
        document.querySelector('iframe').replaceWith(Object.assign(document.createElement('iframe'), { srcdoc: html }));
      },
      veronaPlayer(api, { reportsFocus }),
    );
    await expect.poll(() => page.evaluate(() => fromPlayer().length)).toBeGreaterThanOrEqual(3);
    const knowsUnit = () => globalThis[Symbol.for('sidecue.handover')].bridge?.reports()[0]?.verona.startAt > 0;
    await expect.poll(() => world.beside(page, 'srcdoc', knowsUnit)).toBe(true);
    for (const part of ['iframe', 'button', 'iframe']) await page.click(part);
    const reports = () =>
      page.evaluate(() =>
        fromPlayer()
          .filter(({ type }) => type.includes('Focus'))
          .map(({ hasFocus }) => hasFocus),
      );
    await expect.poll(reports).toEqual(reportsFocus ? [true, false, true] : []);
    await leave();
    await enter(page, 'button');
    await expect
      .poll(async () => (await absences()).slice(index))
      .toMatchObject([
        { ending: 'returned', player: `Stand-in ${api}`, unit: 'Tides', page: 'Read', site: 'course.test' },
      ]);
  }
  expect(await page.evaluate(() => hasEnded)).toBe(false);
  await expect
    .poll(async () => (await stored('events')).map(({ name }) => name))
    .toEqual(expect.arrayContaining(['playerBlur', 'playerFocus', 'blur', 'hidden', 'tab', 'visible']));
  expect(JSON.stringify([await stored(), await stored('events')])).not.toMatch(/PRIVATE|elsewhere/);
});

test('the log names the panel, lasts through navigation, marks a closed tab, warns, exports and is cleared', async () => {
  await setPreferences({ warnOnReturn: true });
  const { page, absences, leave } = await openRecorded(veronaHost([srcdoc(veronaPlayer())]));
  await page.click('iframe');
  await panel.takeFocus();
  await expect.poll(absences).toMatchObject([{ ending: 'ongoing', wentTo: ['panel'] }]);
  await enter(page, 'button');
  await expect
    .poll(async () => (await onPage(world, page).layers()).toast)
    .toMatch(/^You were away for \d+ (second|minute)/);
  await page.evaluate(() => document.querySelector('iframe').requestFullscreen());
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(async () => (await stored('events')).map(({ name }) => name)).toContain('leftFullScreen');

  await leave();
  const { id } = (await absences()).at(-1);
  await page.evaluate(() => void setTimeout(() => location.reload(), 0, Object.assign(window, { isOld: true })));
  const reloadedAt = await waitFor('the reload', () => page.evaluate(() => !window.isOld && performance.timeOrigin));
  const last = async () => (await absences()).at(-1);
  // The new page has taken it over when it writes it again.
  await expect
    .poll(last)
    .toSatisfy((absence) => absence.id === id && absence.ending === 'ongoing' && absence.end > reloadedAt);
  await page.close();
  await expect.poll(last).toMatchObject({ id, ending: 'closed' });

  await open(video());
  await expect.poll(iconTitle).toBe('Open Sidecue');
  await panel.click('Focus log');
  await expect.poll(panel.text).toContain('Cut short: the tab was closed Another tab Stand-in 6 · Tides · page Read');
  const { text: csv } = await panel.download('Export CSV');
  expect(csv).toMatch(
    /^20[\d-]+ [\d:]+,20[\d-]+ [\d:]+,\d+\.\d,panel,returned,"course.test","Stand-in 6","Tides","Read",,/m,
  );
  expect(JSON.parse((await panel.download('Export JSON')).text).absences.at(-1)).toMatchObject({
    ending: 'closed',
    returned: null,
  });
  await panel.click('Clear the log');
  await panel.click('Delete the log of all sites');
  await expect.poll(panel.text).toContain('No absences so far.');
  expect([await stored(), await stored('events')]).toEqual([[], []]);
});

test('what played during an absence is marked and replayed, and leaving can pause', async () => {
  server.route(`${SITE}/lines.vtt`, captions(numberedCues(68)));
  await setPreferences({ focusLog: true, defaultSpeed: 0.5 });
  const { page, absences, leave } = await openRecorded(video('Lesson', track('/lines.vtt')));
  const on = onPage(world, page);
  await on.setMedia({ currentTime: 10 });
  await on.play();
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await leave();
  const { time: whileAway } = await on.media();
  await expect.poll(async () => (await on.media()).time).toBeGreaterThan(whileAway + 2);
  await on.run(() => document.querySelector('video').pause());
  await enter(page, 'button');
  await expect.poll(async () => (await absences())[0].missed).toHaveLength(1);
  const [
    {
      mediaTime,
      missed: [{ start, end }],
    },
  ] = await absences();
  expect([start, end]).toEqual([expect.closeTo(mediaTime, 0), expect.closeTo((await on.media()).time, 0)]);
  await expect.poll(() => panel.texts('[data-missed]')).toContain(`Line ${Math.floor(whileAway + 1)}.`);
  expect([await panel.texts('.missed-mark'), await panel.texts('[data-missed]')]).toEqual([
    [''],
    expect.not.arrayContaining(['Line 8.']),
  ]);

  await on.run(() => {
    window.seeks = [];
    addEventListener('seeking', ({ target }) => seeks.push(target.currentTime), true);
  });
  await panel.click('Replay what I missed');
  await expect.poll(() => on.run(() => seeks)).toEqual([expect.closeTo(start, 0)]);
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await expect.poll(() => panel.texts('[data-missed]')).toEqual([]);

  // The speed shows that the frame has the new settings.
  await setPreferences({ pauseOnLeave: true, rewindOnReturn: 5, defaultSpeed: 0.25 });
  await expect.poll(on.media).toMatchObject({ rate: 0.25 });
  await enter(page, 'button');
  await leave();
  await expect.poll(on.media).toMatchObject({ paused: true });
  const { time: pausedAt } = await on.media();
  await enter(page, 'button');
  await expect.poll(on.media).toMatchObject({ paused: false });
  expect((await on.run(() => seeks)).at(-1)).toBeCloseTo(pausedAt - 5, 0);
});
