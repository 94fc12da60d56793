import { expect, test } from 'vitest';
import { captions, numberedCues, track, vtt } from '../harness/markup';
import { cuesInViewOf, openWithCues, scrollList, useTool } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel } = world;

const TALK = [
  [0, 2, '<v Host>Welcome to'],
  [2, 4, '<v Host>the shore.'],
  [4, 6, '<v Guest>Thank you.'],
  [6, 8, '[Gulls cry]'],
  [8, 10, '<v Guest>The tide is out.'],
  [20, 22, '<v Guest>Now it turns.'],
];

const paragraphs = () =>
  panel.evaluate(() =>
    [...document.querySelectorAll('.speech')].map((speech) =>
      [...speech.querySelectorAll('[data-cue]')].map(({ textContent }) => textContent).join('|'),
    ),
  );
const timesShown = () =>
  panel.evaluate(() =>
    [...document.querySelectorAll('.cue-time')]
      .filter((time) => time.checkVisibility())
      .map(({ textContent }) => textContent),
  );

test('paragraphs break at speakers, sounds and pauses, and can be lines, with timestamps or without', async () => {
  await openWithCues(world, TALK);
  expect(await paragraphs()).toEqual([
    'Welcome to|the shore.',
    'Thank you.',
    '[Gulls cry]',
    'The tide is out.',
    'Now it turns.',
  ]);
  expect([await panel.texts('.speaker'), await panel.texts('.sound')]).toEqual([
    ['Host', 'Guest', 'Guest'],
    ['[Gulls cry]'],
  ]);
  expect(await timesShown()).toEqual(['0:00', '0:04', '0:06', '0:08', '0:20']);
  await useTool(panel, 'View');
  await panel.set('Layout', 'lines');
  await expect.poll(paragraphs).toHaveLength(6);
  await panel.click('Timestamps');
  await expect.poll(timesShown).toEqual([]);
});

test('chapters and descriptions stand in their place, and notes on request', async () => {
  server.route(
    `${SITE}/chapters.vtt`,
    captions([
      [0, 8, 'Arrival'],
      [8, 30, 'Low water'],
    ]),
  );
  server.route(`${SITE}/seen.vtt`, captions([[12, 14, 'A crab hides.']]));
  await openWithCues(world, TALK, {
    more: track('/chapters.vtt', 'kind="chapters"') + track('/seen.vtt', 'kind="descriptions" srclang="en"'),
  });
  const order = () => panel.texts('.chapter, .insert, [data-cue]');
  await expect
    .poll(order)
    .toEqual([
      'Arrival',
      'Welcome to',
      'the shore.',
      'Thank you.',
      '[Gulls cry]',
      'Low water',
      'The tide is out.',
      'Description A crab hides.',
      'Now it turns.',
    ]);

  await panel.openFile(
    'noted.vtt',
    'WEBVTT\n\n00:00.000 --> 00:02.000\nOne.\n\nNOTE Check this name\n\n00:02.000 --> 00:04.000\nTwo.\n',
  );
  await expect.poll(panel.cues).toEqual(['One.', 'Two.']);
  expect(await panel.texts('.note')).toEqual([]);
  await useTool(panel, 'View');
  await panel.click('The file’s notes');
  await expect.poll(() => panel.texts('.note, [data-cue]')).toEqual(['One.', 'Note Check this name', 'Two.']);
});

test('each cue has the language and direction of its own script', async () => {
  const texts = ['Hello.', 'Sidecue הוא תוסף לדפדפן', 'مرحبا بالعالم', 'こんにちは世界', '你好', '世界'];
  await openWithCues(
    world,
    texts.map((text, index) => [index, index + 1, text]),
  );
  const writings = await panel.evaluate(() =>
    [...document.querySelectorAll('[data-cue]')].map((cue) => `${cue.lang} ${getComputedStyle(cue).direction}`),
  );
  expect(writings).toEqual(['en ltr', 'he rtl', 'und-Arab rtl', 'ja ltr', 'zh ltr', 'zh ltr']);
  expect(await panel.texts('.speech')).toEqual([
    'Hello.',
    'Sidecue הוא תוסף לדפדפן مرحبا بالعالم',
    'こんにちは世界你好世界',
  ]);
});

test('a recogniser’s file is labelled, and is marked word by word, also as lyrics', async () => {
  const { seekPage } = await openWithCues(world, TALK);
  const words = ['Low', 'water', 'today.'].map((word, index) => ({
    word: ` ${word}`,
    start: index * 2,
    end: index * 2 + 2,
  }));
  words[2].end = 999;
  await panel.openFile(
    'talk.json',
    JSON.stringify({
      text: 'Low water today.',
      language: 'en',
      segments: [{ start: 0, end: 999, text: ' Low water today.', words }],
    }),
  );
  await expect.poll(panel.text).toContain('Machine-generated');
  await seekPage(2.5);
  await expect.poll(() => panel.texts('.word.spoken')).toEqual(['water']);
  await useTool(panel, 'View');
  await panel.set('Layout', 'lyrics');
  await expect
    .poll(() => panel.evaluate(() => getComputedStyle(document.querySelector('[data-cue]')).fontSize))
    .toBe('24px');
  await panel.click('Play');
  await expect.poll(() => panel.texts('.word.spoken')).toEqual(['today.']);
});

test('a second track stands beside the first, by time', async () => {
  server.route(
    `${SITE}/de.vtt`,
    captions([
      [0, 4.2, 'Willkommen am Ufer.'],
      [4.2, 6, 'Danke.'],
      [19, 22, 'Jetzt kommt die Flut.'],
    ]),
  );
  await openWithCues(world, TALK, { more: track('/de.vtt', 'srclang="de" label="Deutsch"') });
  await useTool(panel, 'View');
  await panel.set('Second track', 'Deutsch');
  await expect
    .poll(() => panel.texts('.beside[lang=de]'))
    .toEqual(['Willkommen am Ufer.', 'Danke.', '', '', 'Jetzt kommt die Flut.']);
});

test('search crosses cues and markup, marks the seek bar, and pauses the following', async () => {
  const cues = numberedCues(600, 0.1);
  [cues[100][2], cues[101][2], cues[500][2]] = ['the <i>Éb</i>b', 'tide turns', 'An ebb tide.'];
  const { seekPage } = await openWithCues(world, cues);
  const inView = cuesInViewOf(panel);
  await panel.set('Search transcript', 'ebb tide');
  await expect.poll(() => panel.texts('mark.current')).toEqual(['Éb', 'b', 'tide']);
  expect(await panel.text()).toContain('1 of 2');
  const marks = await panel.evaluate(() =>
    [...document.querySelectorAll('.search-mark')].map(({ style }) => Math.round(Number.parseFloat(style.left))),
  );
  expect(marks).toEqual([15, 73]);
  await seekPage(35.05);
  expect(await inView()).toContain('tide turns');
  await panel.click('Previous match');
  await expect.poll(inView).toContain('An ebb tide.');
  await panel.set('Search transcript', '');
  await expect.poll(inView).toContain('Line 350.');
});

test('a selection that runs past the rendered rows is copied whole, as clean text', async () => {
  await openWithCues(world, numberedCues(6000, 0.01));
  const select = (method, cue, offset) =>
    panel.evaluate(
      (how, at, place) => getSelection()[how](document.querySelector(`[data-cue="${at}"]`).firstChild, place),
      method,
      cue,
      offset,
    );
  await panel.evaluate(() => {
    window.selected = new Promise((resolve) =>
      document.addEventListener('selectionchange', () => resolve(), { once: true }),
    );
  });
  await select('collapse', 2, 5);
  await panel.evaluate(() => window.selected);
  await scrollList(panel, 1);
  await expect.poll(cuesInViewOf(panel)).toContain('Line 5999.');
  expect(await panel.cues()).not.toContain('Line 3000.');
  await select('extend', 5998, 4);
  const copied = await panel.evaluate(() => {
    const clipboardData = new Map();
    clipboardData.setData = clipboardData.set;
    document.dispatchEvent(Object.assign(new Event('copy', { cancelable: true }), { clipboardData }));
    return clipboardData.get('text/plain');
  });
  const between = Array.from({ length: 5995 }, (_, index) => `Line ${index + 3}.`);
  expect(copied.replaceAll('\n\n', ' ')).toBe(['2.', ...between, 'Line'].join(' '));
});

test('every export is the transcript as shown', async () => {
  await openWithCues(world, TALK);
  await panel.openFile(
    'short.vtt',
    vtt([
      [1, 2, '<v Host>=1+1 &lt;b&gt; *now*'],
      [61, 62, 'Later.'],
    ]),
  );
  await expect.poll(panel.cues).toHaveLength(2);
  await useTool(panel, 'Timing');
  await panel.click('+1 s');
  await useTool(panel, 'Export');
  const expected = {
    txt: 'Host: =1+1 <b> *now*\n\nLater.\n',
    srt: expect.stringMatching(
      /^1\n00:00:02,000 --> 00:00:03,000\nHost: =1\+1 .*\n\n2\n00:01:02,000 --> 00:01:03,000\nLater\.\n$/,
    ),
    vtt: expect.stringContaining('00:00:02.000 --> 00:00:03.000\n<v Host>=1+1 &lt;b&gt; *now*\n'),
    md: `# Lesson\n\n[0:02](${SITE}/media/lesson.webm#t=2) **Host:** \\=1+1 \\<b\\> \\*now\\*\n\n[1:02](${SITE}/media/lesson.webm#t=62) Later.\n`,
    csv: 'start,end,speaker,text\r\n2,3,"Host","\'=1+1 <b> *now*"\r\n62,63,"","Later."\r\n',
    json: expect.stringMatching(/"start": 2,\s+"end": 3,\s+"text": "=1\+1 <b> \*now\*",\s+"speaker": "Host"/),
    html: expect.stringContaining('<bdi>Host</bdi>:</b> =1+1 &lt;b&gt; *now*</p>'),
  };
  for (const [extension, text] of Object.entries(expected)) {
    await panel.set('Format', extension);
    expect(await panel.download('Download')).toEqual({ name: `Lesson.${extension}`, text });
  }

  const pageTabId = await world.activeTabId();
  await panel.click('Read as page');
  await expect.poll(world.tabTitles).toContain('Lesson');
  const readerTabId = await world.activeTabId();
  expect(readerTabId).not.toBe(pageTabId);
  await panel.evaluate((id) => chrome.tabs.remove(id), readerTabId);
});
