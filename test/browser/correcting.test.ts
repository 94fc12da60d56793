import { expect, test } from 'vitest';
import { captions, numberedCues, video } from '../harness/markup';
import { reply } from '../harness/server';
import { cuesInViewOf, NOTHING_STORED, openWithCues, startsIn, storedIn, useTool } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;
const starts = startsIn(panel);

const TALK = [
  [0, 4, '<v Speaker 1>The tied is out.'],
  [4, 8, '<v Speaker 2>Look here. A crab.'],
  [40, 44, '<v Speaker 1>It turns.'],
];
const ORIGINAL = ['The tied is out.', 'Look here. A crab.', 'It turns.'];

async function pick(text) {
  await panel.clickCue(text);
  await expect.poll(() => panel.texts('[data-cue][aria-pressed]')).toEqual([expect.stringContaining(text)]);
}

test('text, speakers and times are edited, undone and redone, and a wrong time is refused with the reason', async () => {
  await openWithCues(world, TALK);
  await useTool(panel, 'Edit');
  await pick('tied');
  await panel.set('Cue text', 'The tide is out.');
  await expect.poll(panel.cues).toContain('The tide is out.');
  await panel.set('Cue end', '0:00');
  await expect.poll(panel.text).toContain('A cue must end after it starts.');
  expect(await panel.read('Cue end')).toMatchObject({ value: '0:00' });
  await panel.set('Cue start', '9,5');
  await expect.poll(() => panel.read('Cue start')).toMatchObject({ value: '9,5' });
  await panel.set('Cue end', '12');
  await expect.poll(() => panel.read('Cue end')).toMatchObject({ value: '0:12.000' });
  await expect.poll(panel.cues).toEqual(['Look here. A crab.', 'The tide is out.', 'It turns.']);
  expect([await starts(), (await panel.read('Cue text')).value]).toEqual([[4, 9.5, 40], 'The tide is out.']);

  await panel.click('Rename a speaker');
  await panel.set('Speaker to rename', 'Speaker 1');
  await panel.set('New name', 'Host');
  await panel.click('Rename everywhere');
  await pick('crab');
  await panel.set('Speaker', 'Guest');
  await expect.poll(() => panel.texts('.speaker')).toEqual(['Guest', 'Host']);

  for (let step = 0; step < 4; step++) await panel.click('Undo');
  await expect.poll(panel.cues).toEqual(ORIGINAL);
  expect(await panel.read('Undo')).toMatchObject({ disabled: true });
  await panel.click('Redo');
  await expect.poll(panel.cues).toContain('The tide is out.');
});

test('keystrokes are saved as they come and undone as one, and cues are split and merged', async () => {
  await openWithCues(world, TALK);
  await useTool(panel, 'Edit');
  await pick('crab');
  const putCursor = (offset) =>
    panel.evaluate((at) => {
      const field = document.querySelector('.tool textarea');
      field.focus();
      field.setSelectionRange(at, at);
    }, offset);
  await putCursor(12);
  for (const key of [' ', 'b', 'i', 'g']) await panel.press(key);
  await expect.poll(panel.cues).toContain('Look here. A big crab.');
  await panel.focus('Undo');
  await panel.click('Undo');
  await expect.poll(panel.cues).toEqual(ORIGINAL);
  await expect.poll(() => panel.read('Cue text')).toMatchObject({ value: 'Look here. A crab.' });

  await putCursor(11);
  await panel.click('Split at the cursor');
  await expect.poll(panel.cues).toEqual(['The tied is out.', 'Look here.', 'A crab.', 'It turns.']);
  expect((await starts())[2]).toBeCloseTo(6.2, 1);
  await panel.click('Merge with the next cue');
  await expect.poll(panel.cues).toEqual(ORIGINAL);
});

test('edits come back in a new panel, also when the site’s file changes or goes, and the original can be restored', async () => {
  const { page } = await openWithCues(world, TALK);
  await useTool(panel, 'Edit');
  await pick('tied');
  await panel.set('Cue text', 'The tide is out.');
  await expect
    .poll(storedIn(panel))
    .toMatchObject({ ...NOTHING_STORED, choices: [true], corrections: [1], originals: [true] });
  const corrected = ['The tide is out.', ...ORIGINAL.slice(1)];

  server.route(`${SITE}/cues.vtt`, reply('Gone', { status: 404 }));
  await world.reloadPanel();
  await expect.poll(panel.cues).toEqual(corrected);
  server.route(`${SITE}/cues.vtt`, captions([[0, 4, 'Rewritten by the site.']]));
  await world.reloadPanel();
  await expect.poll(panel.text).toContain('With your corrections.');
  expect(await panel.cues()).toEqual(corrected);

  await useTool(panel, 'Edit');
  await panel.click('Restore the original');
  await expect.poll(panel.cues).toEqual(['Rewritten by the site.']);
  await panel.set('Cue text', 'Rewritten again.');
  await expect.poll(panel.cues).toEqual(['Rewritten again.']);
  // The new edit, the site's change and the restore are a step each.
  for (let step = 0; step < 3; step++) await panel.click('Undo');
  await expect.poll(panel.cues).toEqual(corrected);
  await page.evaluate(() => document.querySelector('track').remove());
  await open(video('Same film, no track', ''));
  await expect.poll(panel.player).toBe('Same film, no track · Video');
  await expect.poll(panel.cues).toEqual(corrected);
});

test('correcting starts at the search match, and stays there once it is mended', async () => {
  const cues = numberedCues(2000, 0.03);
  [cues[900][2], cues[1800][2]] = ['A tpyo.', 'Another tpyo.'];
  await openWithCues(world, cues);
  await panel.set('Search transcript', 'tpyo');
  await expect.poll(panel.text).toContain('1 of 2');
  await useTool(panel, 'Edit');
  await expect.poll(() => panel.read('Cue text')).toMatchObject({ value: 'A tpyo.' });
  await panel.set('Cue text', 'A typo.');
  await expect.poll(panel.text).toContain('1 of 1');
  expect(await cuesInViewOf(panel)()).toContain('A typo.');
});

test('timing moves by steps, by "this line is now", and by a fit through two lines', async () => {
  const { seekPage } = await openWithCues(world, TALK);
  await useTool(panel, 'Timing');
  await panel.click('+1 s');
  await panel.click('-0.1 s');
  await expect.poll(starts).toEqual([0.9, 4.9, 40.9]);
  expect(await panel.text()).toContain('Offset: +0.9 s');

  await pick('crab');
  await seekPage(6);
  await panel.click('This line is now');
  await expect.poll(starts).toEqual([2, 6, 42]);
  await panel.click('Fit to this line too');
  await expect.poll(panel.text).toContain('at least 10 seconds apart');
  await pick('turns');
  await seekPage(51);
  await panel.click('Fit to this line too');
  await expect.poll(starts).toEqual([1, 6, 51]);
  await expect.poll(panel.activeCues).toEqual(['It turns.']);

  await expect.poll(storedIn(panel)).toMatchObject({ corrections: [4] });
  await world.reloadPanel();
  await expect.poll(starts).toEqual([1, 6, 51]);
  await useTool(panel, 'Timing');
  await panel.click('Reset timing');
  await expect.poll(starts).toEqual([0, 4, 40]);
});

test('a save that storage refuses is reported, and goes through with the next edit', async () => {
  await openWithCues(world, TALK);
  await useTool(panel, 'Edit');
  await panel.evaluate(() => {
    window.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await pick('tied');
  await panel.set('Cue text', 'The tide is out.');
  await expect.poll(panel.text).toContain('The disk is full');
  await panel.evaluate(() => void Object.assign(IDBObjectStore.prototype, { put: window.realPut }));
  await panel.set('Speaker', 'Host');
  await expect
    .poll(storedIn(panel))
    .toMatchObject({ ...NOTHING_STORED, choices: [true], corrections: [2], originals: [true] });
  await expect.poll(panel.text).not.toContain('The disk is full');
});
