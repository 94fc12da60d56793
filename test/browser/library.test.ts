import { expect, test } from 'vitest';
import { addClip, clipsIn, exactly } from '../harness/clips';
import { FIRST_CUE, LESSON, THIRD_CUE, track, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { reply } from '../harness/server';
import { openWithCues, storedIn, useTool } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;

const titlesIn = (library) => () => library.texts('li h2');

test('the library lists what was kept and not what was watched, finds it, opens it, exports, deletes and imports it', async () => {
  const markup =
    video('Watched', track(), `${LESSON}?watched`) + video('Saved') + video('Attached', '', `${LESSON}?attached`);
  const page = await open(markup, { address: `${SITE}/course` });
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await panel.click('Play');
  await panel.click('Pause');
  await panel.set('Player', 'Saved · Video');
  await addClip(panel, 'Moon', '9', '12', { Note: 'Ask about the café' });
  await panel.click('Transcript');
  await useTool(panel, 'Export');
  await panel.click('Save to library');
  await expect.poll(panel.text).toContain('Saved to the library.');
  await panel.set('Player', 'Attached · Video');
  await expect.poll(panel.text).toContain('No captions');
  await panel.openFile('own.vtt', vtt([[44, 46, 'Gravity again.']]));
  await expect.poll(panel.cues).toEqual(['Gravity again.']);
  await page.evaluate(() => location.assign('about:blank'));

  const library = await world.openExtensionPage('library.html');
  await expect.poll(titlesIn(library)).toEqual(['Attached', 'Saved']);
  expect(await library.text()).toMatch(
    /Items: 2 · Space used on this device: about \d[\d.]* kB.*Transcripts: 1 · Clips: 1/,
  );
  await library.set('Search library', 'CAFE');
  await expect.poll(() => library.texts('mark')).toEqual(['café']);
  await library.set('Search library', 'gravity');
  await expect
    .poll(() => library.texts('.hit'))
    .toEqual(expect.arrayContaining(['0:44Gravity again.', expect.stringContaining(THIRD_CUE.text)]));
  await library.click('0:44Gravity again.');
  const times = () =>
    world.inFrame({ url: () => `${SITE}/course` }, '', () =>
      [...document.querySelectorAll('video')].map((media) => media.currentTime),
    );
  await expect.poll(times).toEqual([0, 0, exactly(44)]);
  await world.closeTabsAt(`${SITE}/course`);

  await library.page.bringToFront();
  await library.set('Search library', '');
  expect((await library.download('Export clips as CSV')).text).toContain('"Saved",9,12,"Moon","Ask about the café"');
  const { text } = await library.download('Export library');
  await library.click('Delete Saved');
  await library.click('Delete all that is kept for it');
  await expect.poll(titlesIn(library)).toEqual(['Attached']);
  for (const [damaged, cause] of [
    [text.slice(0, -40), 'It is not valid JSON'],
    [text.replace('"version":1', '"version":2'), 'It is from a newer release'],
    [text.replace('"note"', '"mote"'), 'It is damaged. A value is missing or wrong at: media.1.clips.0.note'],
  ]) {
    await library.openFile('library.json', damaged, 'Import library');
    await expect.poll(library.text).toContain(`Nothing was changed. ${cause}`);
  }
  expect(await titlesIn(library)()).toEqual(['Attached']);
  await library.openFile('library.json', text, 'Import library');
  await expect.poll(titlesIn(library)).toEqual(['Attached', 'Saved']);
  expect(await storedIn(library)()).toMatchObject({ attachments: ['own.vtt'], clips: [true], transcripts: [true] });
  await library.click('Delete all');
  await library.click('Delete all transcripts, clips, lists and positions');
  await expect.poll(library.text).toContain('Nothing kept yet');
  expect(Object.values(await storedIn(library)()).flat()).toEqual([]);
});

test('with the setting on, what is played is kept with the panel closed, and outlasts the site’s copy', async () => {
  await world.closePanel();
  await world.setPreference('keepWatched', true);
  const on = onPage(world, await open(video()));
  await on.featuresReady();
  await on.play();
  await expect.poll(storedIn(panel)).toMatchObject({ transcripts: [true], entries: [true] });
  server.route(`${SITE}/media/lesson.en.vtt`, reply('', { status: 404 }));
  await world.reloadPanel();
  for (const [title, tracks] of Object.entries({ Fails: track(), Dropped: '' })) {
    await open(video(title, tracks));
    await expect.poll(panel.player).toBe(`${title} · Video`);
    await expect.poll(panel.cues).toContain(FIRST_CUE);
  }
});

test('two panels keep each other’s clips and corrections, also past a full disk', async () => {
  await openWithCues(world, [
    [0, 2, 'One'],
    [2, 4, 'Two'],
  ]);
  const tabId = await world.activeTabId();
  await addClip(panel, 'Shared', '1', '2');
  await panel.evaluate((id) => location.replace(`?tab=${id}`), tabId).catch(() => undefined);
  await expect
    .poll(() => panel.evaluate(() => location.search + document.querySelectorAll('[data-cue]').length))
    .toBe(`?tab=${tabId}2`);
  const other = await world.openExtensionPage(`sidepanel.html?tab=${tabId}`);
  for (const [view, field, text] of [
    [panel, 'Title', 'Ours'],
    [other, 'Note', 'Theirs'],
  ]) {
    await view.click('Clips');
    await view.click('Actions for Shared');
    await view.click('Edit');
    await view.set(field, text);
  }
  for (const view of [panel, other]) await view.click('Save clip');
  for (const view of [panel, other]) await expect.poll(view.text).toMatch(/Ours.*Theirs/);
  expect(await clipsIn(other)()).toEqual(['Ours']);

  await panel.evaluate(() => {
    window.realPut = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  for (const [view, cue] of [
    [panel, 'One'],
    [other, 'Two'],
  ]) {
    await view.click('Transcript');
    await useTool(view, 'Edit');
    await expect.poll(() => view.read('Cue text')).not.toBeNull();
    await view.clickCue(cue);
    await expect.poll(() => view.read('Cue text')).toMatchObject({ value: cue });
    await view.set('Cue text', `${cue}!`);
  }
  await expect.poll(panel.text).toContain('The disk is full');
  await expect.poll(storedIn(other)).toMatchObject({ clips: [true], corrections: [1] });
  await panel.evaluate(() => void Object.assign(IDBObjectStore.prototype, { put: window.realPut }));
  await panel.click('Save again');
  for (const view of [panel, other]) await expect.poll(view.cues).toEqual(['One!', 'Two!']);
});
