import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serveOpenAi } from '../doubles/recognisers/openai';
import { clipsIn } from '../harness/clips';
import { generatingIn, SPEECH, sum } from '../harness/generating';
import { onPage } from '../harness/on-page';
import { restoreStorage } from '../harness/profile';
import { startsIn } from '../harness/transcripts';
import { useWorld } from '../harness/world';
import { ADDRESS, LESSON_PAGE } from '../profiles/lesson';

const world = useWorld();
const { server, panel } = world;
const FOLDER = 'test/fixtures/profiles';
const { shows } = generatingIn(world);

async function choose(player) {
  await panel.set('Player', player);
  await expect.poll(panel.player).toBe(player);
}

test.each(readdirSync(FOLDER))('the profile %s opens whole, in every view', async (name) => {
  const profile = JSON.parse(readFileSync(`${FOLDER}/${name}`, 'utf8'));
  // The log would forget an old absence.
  profile.sync.focusRetention = { version: 1, value: 3650 };
  await world.closePanel();
  await panel.evaluate(restoreStorage, profile);
  await world.reloadPanel();
  server.route(ADDRESS, LESSON_PAGE);
  const page = await world.visit(ADDRESS);

  await choose('Lesson · Video');
  await expect.poll(panel.track).toMatch(/^Deutsch/);
  await expect.poll(panel.cues).toContain('Herzlich willkommen.');
  expect((await startsIn(panel)())[0]).toBe(1.5);
  await shows('Resume at 0:42');
  expect(await panel.text()).not.toContain('could not be read');
  await panel.click('Chapters');
  await shows('Der Mond');
  await panel.click('Clips');
  await panel.set('Clip list', 'Exam');
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  await shows('Comes up again');
  await panel.click('Access');
  await expect.poll(onPage(world, page).layers).toMatchObject({ sign: { paused: true } });

  await panel.click('Transcript');
  await choose('Recap · Video');
  await expect.poll(panel.cues).toEqual(['My own words.']);
  const sources = () => page.$$eval('video', (videos) => videos.map(({ currentSrc }) => currentSrc));
  await expect.poll(sources).toContain('https://mine.test/media/recap.webm');
  await choose('Tones · Video');
  const api = serveOpenAi(server, SPEECH, { key: 'sk-profile' });
  await shows('This transcript is unfinished.');
  await panel.click('Generate transcript');
  await panel.click('Send audio');
  await shows('The transcript is ready');
  expect(sum(api.heard)).toBeLessThan(80);

  await choose('Stand-in 6 · Verona');
  await panel.click('Verona');
  await expect.poll(() => panel.read('Allow control on this site')).toMatchObject({ checked: true });
  const options = await world.openExtensionPage('options.html');
  await expect.poll(() => options.read('Theme')).toMatchObject({ value: 'dark' });
  await expect.poll(() => options.read('Chat model')).toMatchObject({ value: 'tidy-model' });
  await options.click('The log of all sites');
  await expect.poll(() => options.texts('td, th')).toContain('1 second');
  const [{ value: absence }] = profile.databases['sidecue-focus'].stores.absences.records;
  expect((await options.download('Export JSON')).text).toContain(new Date(absence.start).toISOString());
  const library = await world.openExtensionPage('library.html');
  await library.set('Search library', 'herzlich');
  await expect.poll(() => library.texts('mark')).toContain('Herzlich');
});
