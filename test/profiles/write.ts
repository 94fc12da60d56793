/** Uses each feature that stores something, and keeps what the built extension has stored as this version's profile. */
import { readFileSync, writeFileSync } from 'node:fs';
import { waitFor } from '@/scripts/browsers/session';
import { driverOf, inChromium, panelFor, scriptable } from '../bench/support';
import { refusal, serveChat, serveOpenAi } from '../doubles/recognisers/openai';
import { SPEECH } from '../harness/generating';
import { vtt } from '../harness/markup';
import { dumpStorage } from '../harness/profile';
import { ADDRESS, LESSON_PAGE } from './lesson';

await inChromium(async ({ session, server }) => {
  server.route(ADDRESS, LESSON_PAGE);
  serveOpenAi(server, SPEECH, { key: 'sk-profile' }).before = (n) => n > 1 && Promise.reject(refusal(400, 'Enough'));
  serveChat(server, 'https://chat.test', () => ({ paragraphs: [1], chapters: [{ line: 3, title: 'Der Mond' }] }));
  const elsewhere = await scriptable(await session.openPage('options.html'));
  const options = driverOf(elsewhere);
  const settings = {
    Theme: 'dark',
    'Seek step': 5,
    'Server address': 'speech.test',
    'API key': 'sk-profile',
    'Chat address': 'chat.test',
    'Chat model': 'tidy-model',
  };
  for (const [name, value] of Object.entries(settings)) await options.set(name, value);

  const { page, panel: panelPage } = await panelFor(session, ADDRESS);
  const panel = driverOf(panelPage);
  const shows = (text) => waitFor(text, async () => (await panel.text()).includes(text));
  const click = async (...names) => {
    for (const name of names) await panel.click(name);
  };
  const choose = async (player) => {
    await panel.set('Player', player);
    await waitFor(player, async () => (await panel.player()) === player);
  };

  await choose('Lesson · Video');
  await panel.set('Track', 'Deutsch');
  await click('Transcript tools', 'Edit');
  await panel.clickCue('Willkommen');
  await panel.set('Cue text', 'Herzlich willkommen.');
  await click('Timing', '+1 s', 'Tidy', 'Send text', 'Apply', 'Export', 'Save to library', 'Clips', 'New list');
  await panel.set('List name', 'Exam');
  await click('Save list');
  await waitFor('the list', async () => (await panel.read('Clip list'))?.chosen === 'Exam');
  await click('Add clip');
  for (const [name, value] of Object.entries({ Start: 9, End: 12, Title: 'Moon', Note: 'Comes up again' }))
    await panel.set(name, value);
  await click('Outline a region of the picture', 'Save clip', 'Access', 'Add your own video');
  await panel.openFile('sign.webm', readFileSync('test/fixtures/sign.webm'), 'Open sign-language video');
  await click('Play');
  await panel.set('Seek', 42);
  await click('Pause', 'Transcript');

  await choose('Recap · Video');
  await panel.openFile('own.vtt', vtt([[1, 4, 'My own words.']]));
  await shows('My own words.');
  await click('Access', 'Add your own descriptions');
  await panel.set('Address of a described version', 'https://mine.test/media/recap.webm');
  await click('Use this version', 'Transcript');
  await choose('Tones · Video');
  await click('Add', 'Generate transcript', 'Send audio');
  await shows('Generating has stopped');

  await choose('Stand-in 6 · Verona');
  await click('Verona', 'Allow control on this site');
  await page.bringToFront();
  await page.click('button');
  await elsewhere.bringToFront();
  const dump = () => panel.evaluate(dumpStorage);
  const hasAbsence = (ending) => async () =>
    (await dump()).databases['sidecue-focus']?.stores.absences.records.at(-1)?.value.ending === ending;
  await waitFor('an absence', hasAbsence('ongoing'));
  await page.bringToFront();
  await page.click('button');
  await waitFor('its end', hasAbsence('returned'));

  const profile = await dump();
  for (const { stores } of Object.values(profile.databases))
    for (const [name, { records }] of Object.entries(stores)) console.log(name, records.length);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  // The profile of a release never changes.
  writeFileSync(`test/fixtures/profiles/${version}.json`, `${JSON.stringify(profile)}\n`, { flag: 'wx' });
});
