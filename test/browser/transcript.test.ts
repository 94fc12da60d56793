import { expect, test } from 'vitest';
import { FIRST_CUE, numberedCues, THIRD_CUE, track, video, vtt } from '../harness/markup';
import { cuesInViewOf, openWithCues, scrollList } from '../harness/transcripts';
import { mediaState, near, useWorld } from '../harness/world';

const world = useWorld();
const { panel, open, setPreference } = world;

const openWith = (cues, attributes = undefined) => openWithCues(world, cues, { attributes });
const cuesInView = cuesInViewOf(panel);
const scrollTo = (share) => scrollList(panel, share);
const focusedCue = () => panel.evaluate(() => document.activeElement.closest('[data-cue]')?.textContent ?? null);

test('the active cue follows playback, and a click seeks', async () => {
  const page = await open(video());
  await panel.clickCue(THIRD_CUE.text);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ time: near(THIRD_CUE.start), paused: true });
  await expect.poll(panel.activeCues).toEqual([THIRD_CUE.text]);
  await panel.openFile(
    'two.vtt',
    vtt([
      [0, 9.5, 'Before.'],
      [9.5, 999, 'After.'],
    ]),
  );
  await expect.poll(panel.activeCues).toEqual(['Before.']);
  await panel.click('Play');
  await expect.poll(panel.activeCues).toEqual(['After.']);
});

test('ends are exclusive, a seek that lands a hair short counts, and overlaps are all active', async () => {
  const { seekPage } = await openWith([
    [0, 10, 'Long.'],
    [2, 3, 'Short.'],
    [29.1, 31.4, 'First.'],
    [31.4, 34.7, 'Second.'],
  ]);
  for (const [time, active] of [
    [2.5, ['Long.', 'Short.']],
    [5, ['Long.']],
    [31.3999, ['Second.']],
    [20, []],
  ]) {
    await seekPage(time);
    await expect.poll(panel.activeCues).toEqual(active);
  }
});

test('markup stays text, styles and speakers show, and each cue has its language and direction', async () => {
  await openWith(
    [
      [0, 1, '<v Host>שלום עולם'],
      [1, 2, '<i>so</i> &lt;img src=x onerror=alert(1)&gt;<script>x</script>'],
    ],
    'srclang="he"',
  );
  expect(await panel.cues()).toEqual(['שלום עולם', 'so <img src=x onerror=alert(1)>x']);
  expect(await panel.texts('.speaker')).toEqual(['Host']);
  const shown = await panel.evaluate(() =>
    [...document.querySelectorAll('[data-cue]')].map((cue) => [
      cue.lang,
      getComputedStyle(cue).direction,
      [...cue.children].map(({ localName }) => localName),
    ]),
  );
  expect(shown).toEqual([
    ['he', 'rtl', []],
    ['he', 'ltr', ['i']],
  ]);
});

test('tracks can be picked, and their modes stay as they were', async () => {
  const tracks =
    track('/media/lesson.chapters.vtt', 'kind="chapters" srclang="en"') +
    track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"') +
    track() +
    track('/thumbs.vtt', 'kind="metadata"');
  const page = await open(video('Lesson', tracks));
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  const modes = () => page.evaluate(() => [...document.querySelector('video').textTracks].map(({ mode }) => mode));
  expect(await panel.tracks()).toEqual(['English (Chapters)', 'Deutsch', 'English']);
  await panel.set('Track', 'Deutsch');
  await expect.poll(async () => (await panel.cues()).join(' ')).toContain('Mond');
  expect(await modes()).toEqual(['disabled', 'disabled', 'disabled', 'disabled']);
});

test('cues that a script adds are shown as they come', async () => {
  const page = await open(`${video('Scripted', '')}<script>
    const made = document.querySelector('video').addTextTrack('captions', 'Made', 'en');
    window.say = (start, text) => made.addCue(new VTTCue(start, start + 2, text));
    say(4, '<b>Later</b>');</script>`);
  await expect.poll(panel.cues).toEqual(['Later']);
  await page.evaluate(() => say(0, 'Sooner'));
  await expect.poll(panel.cues).toEqual(['Sooner', 'Later']);
});

test('a file can be opened or dropped, and a bad one names its cause and leaves the transcript in place', async () => {
  await open(video('Bare', ''));
  await expect.poll(panel.text).toContain('No captions');
  await panel.dropFile('mine.srt', 'x\n00:00:01,000 --> 00:00:02,000\nDropped.\n\n2\n00:00:03,000 --> soon\nLost.\n');
  await expect.poll(panel.cues).toEqual(['Dropped.']);
  expect(await panel.texts('details li')).toContain('Line 6: a cue was skipped, because its times could not be read.');
  for (const [content, cause] of [
    ['', 'The file is empty.'],
    ['<!doctype html><html><title>404</title>', 'It is a web page'],
  ]) {
    await panel.openFile('bad.vtt', content);
    await expect.poll(panel.text).toContain(`“bad.vtt” could not be opened. ${cause}`);
    expect([await panel.track(), await panel.cues()]).toEqual(['mine.srt', ['Dropped.']]);
  }
});

test('a legacy encoding is read, and can be picked', async () => {
  await open(video('Bare', ''));
  await panel.openFile(
    'old.srt',
    Buffer.from('1\r\n00:00:01,000 --> 00:00:02,000\r\nViele Grüße aus dem Süden\r\n', 'latin1'),
  );
  await expect.poll(panel.cues).toEqual(['Viele Grüße aus dem Süden']);
  await panel.set('Encoding', 'windows-1251');
  await expect.poll(panel.cues).toEqual(['Viele GrьЯe aus dem Sьden']);
});

test('the list is one tab stop, with arrows, Home, End, the Page keys and Enter inside', async () => {
  const { page } = await openWith(numberedCues(5000, 0.01));
  await panel.focus('Transcript tools');
  for (const [key, cue] of [
    ['Tab', 'Line 0.'],
    ['ArrowDown', 'Line 1.'],
    ['End', 'Line 4999.'],
    ['ArrowUp', 'Line 4998.'],
  ]) {
    await panel.press(key);
    await expect.poll(focusedCue).toBe(cue);
    await expect.poll(cuesInView).toContain(cue);
  }
  await panel.press('Enter');
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ time: near(49.98) });
  await panel.press('Home');
  await expect.poll(focusedCue).toBe('Line 0.');
  await panel.press('PageDown');
  await expect.poll(focusedCue).toMatch(/^Line ([5-9]|\d\d|1\d\d)\.$/);
  const cue = await focusedCue();
  expect(await panel.texts('[data-start][tabindex="0"]')).toEqual([cue]);

  await scrollTo(0.5);
  await expect.poll(async () => (await cuesInView())[0]).toMatch(/^Line 2\d{3}\.$/);
  expect(await focusedCue()).toBe(cue);
});

test('following stops when the user scrolls, and nothing moves until "Back to now"', async () => {
  const { seekPage } = await openWith(numberedCues(600, 0.1));
  await seekPage(30.05);
  await expect.poll(cuesInView).toContain('Line 300.');
  expect(await panel.read('Back to now')).toBeNull();
  await scrollTo(0);
  await expect.poll(() => panel.read('Back to now')).not.toBeNull();
  await seekPage(50.05);
  await expect.poll(panel.state).toMatchObject({ time: near(50.05) });
  expect(await cuesInView()).toContain('Line 0.');
  await panel.click('Back to now');
  await expect.poll(cuesInView).toContain('Line 500.');
  await expect.poll(focusedCue).toBe('Line 500.');
  await seekPage(10.05);
  await expect.poll(cuesInView).toContain('Line 100.');
});

test('with following switched off, the list stays where it is', async () => {
  const { seekPage } = await openWith(numberedCues(600, 0.1));
  await setPreference('follow', false);
  await expect.poll(() => panel.read('Back to now')).not.toBeNull();
  await seekPage(30.05);
  await expect.poll(panel.state).toMatchObject({ time: near(30.05) });
  expect(await cuesInView()).toContain('Line 0.');
});

test('120,000 cues are windowed, scroll to their end, and are searched whole as plain text', async () => {
  const cues = numberedCues(120_000, 0.5);
  cues[70_000][2] = 'An aside (in a Café).';
  cues[110_000][2] = 'The cafe again.';
  await openWith(cues);
  expect(await panel.evaluate(() => document.querySelectorAll('*').length)).toBeLessThan(2000);
  await scrollTo(1);
  await expect.poll(cuesInView).toContain('Line 119999.');

  await panel.set('Search transcript', '(');
  await expect.poll(() => panel.texts('mark')).toEqual(['(']);
  await panel.set('Search transcript', 'CAFE');
  await expect.poll(panel.text).toContain('1 of 2');
  await expect.poll(cuesInView).toContain('An aside (in a Café).');
  expect(await panel.texts('mark.current')).toEqual(['Café']);
  await panel.click('Next match');
  await expect.poll(cuesInView).toContain('The cafe again.');
  await panel.set('Search transcript', '.*');
  await expect.poll(panel.text).toContain('No matches');
});

test('a long cue does not pull the list back in the gaps between short ones', async () => {
  const short = numberedCues(120, 0.5).map(([start, , text]) => [start + 0.1, start + 0.3, text]);
  const { seekPage } = await openWith([[0, 68, 'All along.'], ...short]);
  await seekPage(40.45);
  await expect.poll(cuesInView).toContain('Line 80.');
});

test('slow scrolling stops the following too, and the place is kept through a look at another tab', async () => {
  const { page } = await openWith(numberedCues(600, 0.1));
  await panel.evaluate(async () => {
    for (let step = 0; step < 5; step++) {
      document.querySelector('.cue-scroller').scrollTop += 1;
      await new Promise(requestAnimationFrame);
    }
  });
  await expect.poll(() => panel.read('Back to now')).not.toBeNull();
  await scrollTo(0.5);
  await expect.poll(async () => (await cuesInView())[0]).toMatch(/^Line [23]\d\d\.$/);
  const place = (await cuesInView())[3];
  await open('Elsewhere');
  await expect.poll(panel.text).toContain('No player on this page');
  await page.bringToFront();
  await expect.poll(cuesInView).toContain(place);
});

test('an opened file stays with a stream when the page’s address changes', async () => {
  const page = await open(`<video title="Stream" width="320"></video><script>
    fetch('/media/recap.webm').then((response) => response.blob()).then((blob) => { document.querySelector('video').src = URL.createObjectURL(blob); });
  </script>`);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.openFile('mine.vtt', vtt([[0, 5, 'Mine.']]));
  await expect.poll(panel.cues).toEqual(['Mine.']);
  await page.evaluate(() => {
    history.replaceState(null, '', '?tab=notes');
    document.querySelector('video').title = 'Renamed';
  });
  await expect.poll(panel.players).toEqual(['Renamed · Video']);
  expect(await panel.cues()).toEqual(['Mine.']);
});
