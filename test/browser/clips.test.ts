import { expect, test } from 'vitest';
import { addClip, clipsIn, exactly, NOTE_STOPS } from '../harness/clips';
import { FIRST_CUE, iframe, LESSON, THIRD_CUE, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { receiverPage } from '../harness/playerjs';
import { reply } from '../harness/server';
import { storedIn } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, closePanel } = world;
const clips = clipsIn(panel);
const RECAP = '/media/recap.webm';

test('clips come from typed times, marks and a selection, and wrong times are refused with the form kept', async () => {
  const on = onPage(world, await open(video()));
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.click('Clips');
  await panel.click('Add clip');
  await panel.set('Title', 'Typed');
  for (const [start, end, reason] of [
    ['0:12,5', '9', 'The end is before the start.'],
    ['9', '1m12s', 'The end is past the media’s duration of 1:0'],
  ]) {
    await panel.set('Start', start);
    await panel.set('End', end);
    await panel.click('Save clip');
    await expect.poll(panel.text).toContain(reason);
    expect(await Promise.all(['Start', 'End', 'Title'].map(panel.read))).toMatchObject(
      [start, end, 'Typed'].map((value) => ({ value })),
    );
  }
  await panel.set('End', '0:12,5');
  await panel.set('Note', 'For the exam');
  await panel.click('Save clip');
  await expect.poll(() => panel.texts('.clip-texts > *')).toEqual([THIRD_CUE.text, 'For the exam']);

  for (const [currentTime, button] of [
    [20, 'Mark in'],
    [30.5, 'Mark out'],
    [40, 'Bookmark this moment'],
  ]) {
    await on.setMedia({ currentTime });
    await expect.poll(panel.state).toMatchObject({ time: exactly(currentTime) });
    await panel.click(button);
  }
  await panel.click('Save clip');

  await panel.click('Transcript');
  await panel.evaluate(() => {
    const words = document.querySelector('[data-cue="0"]').firstChild;
    getSelection().setBaseAndExtent(words, 11, words, 28);
  });
  expect(await panel.copied('Copy quotation')).toMatch(
    /^“this short lesson”\n— Lesson, 0:00–0:0\d\nhttps:\/\/course.test\/media\/lesson.webm#t=0[\d.]*,\d/,
  );
  await panel.click('Add clip');
  await panel.click('Save clip');
  await expect
    .poll(() => panel.texts('.clip-main .hint'))
    .toEqual([expect.stringMatching(/^0:00–/), '0:09–0:12', '0:20–0:30', '0:40']);
  expect((await clips())[0]).toBe('this short lesson');

  expect(await panel.copied('Copy link to this moment')).toBe(`${SITE}${LESSON}#t=40`);
  await panel.click('Add clip');
  await panel.set('Note', 'Half a thought');
  await panel.click('Actions for Typed');
  await panel.click('Edit');
  await expect.poll(() => panel.read('Note')).toMatchObject({ value: 'For the exam' });
  await panel.click('Cancel');
  await expect.poll(() => panel.read('Note')).toMatchObject({ value: 'Half a thought' });
  expect(await panel.copied('Copy link')).toBe(`${SITE}${LESSON}#t=9,12.5`);
  await expect.poll(panel.text).toContain('It works without Sidecue.');
  const { name, text } = await panel.download('Export clips as Markdown');
  expect([name, text]).toEqual([
    'Lesson.clips.md',
    expect.stringContaining(`## [0:09–0:12](${SITE}${LESSON}#t=9,12.5) Typed`),
  ]);
});

test('a clip loops on the chosen one of twins, past the end in its address, and stops exactly with the panel closed', async () => {
  const twice = video('Twin') + video('Lesson', '', `${LESSON}#t=1,2`);
  const on = onPage(
    world,
    await open(`${twice + NOTE_STOPS}<script>window.media = document.querySelector('[title=Lesson]')</script>`),
  );
  await panel.set('Player', 'Lesson · Video');
  await addClip(panel, 'Short', '20', '20.6');
  await addClip(panel, 'Long', '30', '60');
  await panel.click('Loop clip Short');
  await expect.poll(() => on.run(() => seeks.filter((time) => time === 20).length)).toBeGreaterThan(2);
  await panel.click('Play clip Long');
  await expect.poll(on.media).toSatisfy(({ time, paused }) => time >= 30 && !paused);
  await closePanel();
  await on.setMedia({ currentTime: 59.2 });
  await expect.poll(on.media).toMatchObject({ time: exactly(60), paused: true });
});

test('a clip plays on a player that only messages reach', async () => {
  server.route('https://player.test/embed', receiverPage());
  const page = await open(iframe('https://player.test/embed', 'title="Talk"'));
  const on = onPage(world, page, '/embed');
  await addClip(panel, 'Pools', '12', '13');
  await panel.click('Play clip Pools');
  await expect.poll(on.media).toMatchObject({ time: expect.closeTo(13, 0), paused: true });
  await expect.poll(() => panel.read('Stop the clip')).toBeNull();
  expect(await panel.copied('Copy link to this moment')).toMatch(/^https:\/\/course.test\/page-\d+#t=1[23]/);
  await expect.poll(panel.text).toContain('for those who have Sidecue');
  await page.evaluate(() => history.pushState(null, '', '/next-lesson'));
  await expect.poll(() => panel.copied('Copy link to this moment')).toContain('/next-lesson#t=');
});

test('clips are inserted, moved by keyboard, deleted and brought back, and keep their order', async () => {
  await open(video());
  for (const title of ['A', 'B']) await addClip(panel, title, '5', title === 'A' ? '6' : '7');
  await panel.click('Actions for B');
  await panel.click('Insert a clip above');
  await panel.set('Start', '50');
  await panel.set('Title', 'C');
  await panel.click('Save clip');
  await expect.poll(clips).toEqual(['A', 'C', 'B']);
  await panel.takeFocus();
  await panel.focus('Move A');
  for (const order of ['CAB', 'CBA']) {
    await panel.press('ArrowDown');
    await expect.poll(clips).toEqual([...order]);
    await expect.poll(() => panel.evaluate(() => document.activeElement.ariaLabel)).toBe('Move A');
  }
  await expect.poll(() => panel.texts('[aria-live]')).toEqual(['A is now at place 3 of 3.']);
  await panel.click('Delete');
  await expect.poll(clips).toEqual(['C', 'A']);
  await panel.click('Undo');
  await expect.poll(async () => (await storedIn(panel)()).clips).toHaveLength(3);
  await world.reloadPanel();
  await panel.click('Clips');
  await expect.poll(clips).toEqual(['C', 'B', 'A']);
});

test('a list plays through two players and on to another page, and skips what cannot play', async () => {
  const far = await open(video('Far', '', `${LESSON}?far`), { address: 'https://other.test/far' });
  await panel.click('Clips');
  await panel.click('New list');
  await panel.set('List name', 'Exam');
  await panel.click('Save list');
  await expect.poll(() => panel.read('Clip list')).toMatchObject({ chosen: 'Exam' });
  await addClip(panel, 'Away', '30', '60');
  await far.evaluate(() => location.assign('about:blank'));

  const markup = video('One') + video('Two', '', RECAP) + video('Broken', '', `${LESSON}?n=broken`) + NOTE_STOPS;
  const page = await open(markup);
  for (const [player, ...clip] of [
    ['One', 'First', '10', '50'],
    ['Broken', 'Lost', '1', '2'],
    ['Two', 'Second', '3', '3.5'],
  ]) {
    await panel.set('Player', `${player} · Video`);
    await expect.poll(panel.player).toBe(`${player} · Video`);
    await addClip(panel, ...clip);
  }
  await panel.click('Actions for Away');
  for (const _ of [1, 2, 3]) {
    const before = await clips();
    await panel.click('Move down');
    await expect.poll(clips).not.toEqual(before);
  }
  await expect.poll(clips).toEqual(['First', 'Lost', 'Second', 'Away']);
  await panel.click('Remove from the list');
  await expect.poll(clips).toHaveLength(3);
  await panel.click('Undo');
  await expect.poll(clips).toEqual(['First', 'Lost', 'Second', 'Away']);

  server.route(`${SITE}${LESSON}`, reply('', { status: 404 }));
  await page.evaluate(() => {
    const broken = document.querySelector('[title=Broken]');
    broken.src += '&expires=1';
    return new Promise((resolve) => broken.addEventListener('error', () => resolve()));
  });
  server.unroute(`${SITE}${LESSON}`);
  await panel.click('Play all');
  await expect.poll(panel.text).toContain('Clip 1 of 4');
  await expect.poll(() => page.evaluate(() => document.querySelector('video').paused)).toBe(false);
  await panel.click('Next clip');
  await expect.poll(panel.players).toEqual(['Far · Video']);
  await expect.poll(panel.state).toSatisfy(({ time, paused }) => time >= 30 && !paused);
  expect(await panel.text()).toContain('“Lost” was skipped. The media could not be loaded.');
  expect(await page.evaluate(() => [stops, document.querySelector('[title=Two]').currentTime])).toEqual([
    ['One', 'Two'],
    exactly(3.5),
  ]);

  await panel.click('Previous clip');
  await expect.poll(() => page.evaluate(() => stops)).toEqual(['One', 'Two', 'Two']);
  await expect.poll(panel.text).toContain('Clip 4 of 4');
  await expect.poll(panel.state).toSatisfy(({ time, paused }) => time >= 30 && !paused);
  await panel.click('Stop the clip');
  await expect.poll(panel.state).toMatchObject({ paused: true });
  await world.closeTabsAt('https://other.test/far');

  const library = await world.openExtensionPage('library.html');
  await library.click('Clip list: Exam');
  await library.click('Play all');
  await expect.poll(panel.text).toContain('Clip 1 of 4');
  await expect.poll(() => page.evaluate(() => document.querySelector('video').paused)).toBe(false);
  await page.evaluate(() => document.querySelector('video').remove());
  await expect.poll(panel.text).toContain('Its player has gone');
});
