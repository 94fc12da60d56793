import { expect, test } from 'vitest';
import { API_VERSIONS, srcdoc, veronaHost, veronaModule, veronaPlayer } from '../doubles/verona';
import { iframe, video } from '../harness/markup';
import { mediaState, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, visit, badge, setPreference, inFrame } = world;

const PLAYER = 'https://modules.test/player';
const ALLOW = 'Allow control on this site';
const pages = () => panel.texts('.verona-pages button');
const currentPage = () => panel.texts('.verona-pages [aria-current]');
const progress = () => panel.texts('.verona .figures dd');
const markup = () => panel.evaluate(() => document.body.innerHTML);
const openInspector = () =>
  panel.evaluate(
    () => Object.assign([...document.querySelectorAll('.verona > div > details')].at(-1), { open: true }).open,
  );

async function openUnit(more = '') {
  server.route(PLAYER, veronaPlayer(6, { reportsFocus: false }));
  const page = await open(veronaHost([`src="${PLAYER}"`]) + more);
  await expect.poll(pages).toEqual(['Read', 'Listen']);
  await expect.poll(panel.text).toContain('Tides');
  return { page, inPlayer: (task, ...values) => inFrame(page, PLAYER, task, ...values) };
}

test('players of each API version, in each kind of frame, are recorded from the first message with the panel closed', async () => {
  const [plain, sandboxed, remote, inData, ...inBlobs] = API_VERSIONS.map((api) =>
    veronaPlayer(api, { reportsFocus: false }),
  );
  server.route(PLAYER, remote);
  const frames = [
    srcdoc(plain),
    `sandbox="allow-scripts" ${srcdoc(sandboxed)}`,
    `src="${PLAYER}"`,
    `src="data:text/html,${encodeURIComponent(inData)}"`,
    'class="blob"',
    'class="blob" sandbox="allow-scripts"',
  ];
  const fillBlobs = `<script>${JSON.stringify(inBlobs).replaceAll('</', '<\\/')}.forEach((html, index) => {
    document.querySelectorAll('.blob')[index].src = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  })</script>`;
  await world.closePanel();
  const page = await open(veronaHost(frames) + fillBlobs);
  await expect.poll(() => page.evaluate(() => received.length)).toBe(API_VERSIONS.length * 3);
  await expect.poll(badge).toBe('6');
  await world.reloadPanel();
  await expect.poll(panel.players).toEqual(API_VERSIONS.map((api) => `Stand-in ${api} · Verona`));
  for (const api of API_VERSIONS) {
    await panel.set('Player', `Stand-in ${api} · Verona`);
    await expect.poll(panel.text).toMatch(new RegExp(`Tides Player · Version 2.3.4 · Verona API ${api.toFixed(1)}`));
    await expect
      .poll(async () => [await pages(), await currentPage(), await progress()])
      .toEqual([['Read', 'Listen'], ['Read'], ['Some', 'None']]);
    await openInspector();
    await expect
      .poll(() => panel.texts('.messages code'))
      .toEqual([...Array(2).fill('vopStateChangedNotification'), 'vopStartCommand', 'vopReadyNotification']);
    expect(await panel.texts('.messages .fault')).toEqual([]);
  }
  await setPreference('languages', ['de']);
  await expect.poll(panel.player).toBe('Attrappe 6.1 · Verona');
});

test('the view and the inspector tell what happens in a unit, and what is off, with no secret', async () => {
  const { page, inPlayer } = await openUnit();
  await inPlayer(() => {
    standIn.answer('SECRET ANSWER');
    standIn.ask('next');
    standIn.report({ log: [{ timeStamp: 1, key: 'CLIP_PLAYED', content: 'once' }] });
    standIn.report({ sessionId: 'old', playerState: { currentPage: 'z' } });
    standIn.fail('AUDIO_CORRUPT');
  });
  const told = [
    'Allowed targets: next unit and end of the test',
    'Requested: next unit',
    'Denied: responses are incomplete',
    'CLIP_PLAYED: once',
    'AUDIO_CORRUPT: The stand-in is strict.',
    'pagingMode separate',
    'With faults: 1',
  ];
  for (const text of told) await expect.poll(panel.text).toContain(text);
  await openInspector();
  await expect.poll(() => panel.texts('.messages code')).toHaveLength(10);
  const { text } = await panel.download('Export messages');
  expect(JSON.parse(text).messages[1]).toMatchObject({
    from: 'host',
    type: 'vopStartCommand',
    message: { unitDefinition: '…(11)' },
  });
  await panel.evaluate(() => document.querySelectorAll('.messages summary').forEach((summary) => void summary.click()));
  await expect.poll(() => panel.texts('.messages pre')).toHaveLength(10);
  expect(text + (await markup())).not.toContain('SECRET');
  await panel.set('Show', 'Faults');
  await expect
    .poll(() => panel.texts('.messages .fault'))
    .toEqual([
      'Fault: Its session id is “old”, but the unit was started with “s1”.',
      'Fault: The current page “z” is not among the valid pages.',
    ]);

  // Another unit starts with no new Ready, and is 20 MB long.
  await page.evaluate(() =>
    start({ unitDefinition: 'SHORT'.padEnd(20_000_000), playerConfig: { unitTitle: 'Currents' } }),
  );
  await expect.poll(pages).toEqual(['Listen']);
  await expect.poll(panel.text).toMatch(/Currents Player · Version 2.3.4/);
  expect(await panel.text()).not.toMatch(/AUDIO_CORRUPT|Requested|pagingMode/);
  await panel.set('Show', 'To the module');
  await panel.set('Filter messages', 'currents');
  await expect
    .poll(() => panel.texts('.messages summary'))
    .toEqual([expect.stringMatching(/^vopStartCommand.* size 20,000,\d+$/)]);
  expect((await panel.download('Export messages')).text.length).toBeLessThan(2000);

  // The frame is used again for another module.
  await page.evaluate(
    (html) => Object.assign(document.querySelector('iframe'), { srcdoc: html }).title,
    veronaPlayer(4),
  );
  await expect.poll(panel.players).toEqual(['Stand-in 4 · Verona']);
  await expect.poll(pages).toEqual(['Read', 'Listen']);
});

test('nothing reaches the player or its media until control is allowed, and then only a valid page command', async () => {
  await world.setPreferences({ defaultSpeed: 2, captions: true });
  server.route(
    'https://other.test/plain',
    '<script>addEventListener("message", () => { window.wasProbed = true })</script>',
  );
  const { page, inPlayer } = await openUnit(iframe('https://other.test/plain') + video('Beside'));
  // What reaches the neighbours shows that the probe and the default speed have gone out.
  await expect.poll(() => inFrame(page, '/plain', () => window.wasProbed)).toBe(true);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ rate: 2 });
  await inPlayer(() => standIn.answer('Ulm'));
  await expect.poll(progress).toEqual(['Some', 'Complete']);
  for (const name of ['Listen', 'Play']) await panel.insist(name);
  await expect.poll(() => panel.texts('[role=alert] .notice')).toEqual([expect.stringContaining('only observes')]);
  expect(await inPlayer(() => received.map(({ type }) => type))).toEqual(['vopStartCommand']);
  expect(await inPlayer(mediaState)).toMatchObject({ rate: 1, paused: true });
  expect([await panel.players(), await markup()]).toEqual([
    ['Stand-in 6 · Verona', 'Beside · Video'],
    expect.not.stringContaining('Ulm'),
  ]);

  await panel.click(ALLOW);
  await expect.poll(() => panel.texts('[aria-label=answers] td')).toEqual(['town', 'Ulm', 'VALUE_CHANGED']);
  await page.evaluate(() => start({ sessionId: 's2' }));
  await expect.poll(() => panel.texts('[aria-label=answers] td')).toEqual(['town', '', 'NOT_REACHED']);
  await expect.poll(panel.text).toContain('Session id s2');
  await panel.click('Listen');
  await expect.poll(currentPage).toEqual(['Listen']);
  expect((await inPlayer(() => received)).slice(2)).toEqual([
    { type: 'vopPageNavigationCommand', sessionId: 's2', target: 'b' },
  ]);
  await panel.set('Player', 'Clip · Audio');
  await expect.poll(panel.player).toBe('Clip · Audio');
  await panel.click('Play');
  await expect.poll(() => inPlayer(mediaState)).toMatchObject({ rate: 2, paused: false });
  // The panel follows a player that starts, so it must have seen this start before another player is picked.
  await expect.poll(panel.state).toMatchObject({ paused: false });

  await panel.set('Player', 'Stand-in 6 · Verona');
  await panel.click(ALLOW);
  await expect.poll(panel.players).toEqual(['Stand-in 6 · Verona', 'Beside · Video']);
  await expect.poll(markup).not.toContain('NOT_REACHED');
  expect(await page.evaluate(() => [hasEnded, [...new Set(received.map(({ type }) => type))]])).toEqual([
    false,
    ['vopReadyNotification', 'vopStateChangedNotification'],
  ]);
});

test('a schemer, an editor and a widget show in the same view, with their content only once allowed', async () => {
  await open(veronaHost(['schemer', 'editor', 'widget'].map((kind) => srcdoc(veronaModule(kind)))));
  const shown = {
    'A schemer · Verona':
      /Schemer · Version 2.6.0.*town \(text_1\) string 1.*Characters: 13 · iqb@3.0.*role developer.*key.json \(file\)/,
    'Some editor · Verona': /Editor · .*Characters: 13 · stand-in@1.0.*role maintainer/,
    'Some widget · Verona': /Widget · .*Characters: 13/,
  };
  await expect.poll(panel.players).toEqual(Object.keys(shown));
  for (const [name, pattern] of Object.entries(shown)) {
    await panel.set('Player', name);
    await expect.poll(panel.text).toMatch(pattern);
    expect(await markup()).not.toMatch(/SECRET|With faults/);
  }
  await panel.click(ALLOW);
  await panel.set('Player', 'A schemer · Verona');
  await expect.poll(panel.text).toContain('Coding scheme codingScheme SECRET CHANGE');
});

test('the demo’s quiz runs undisturbed', async () => {
  const page = await visit(`${SITE}/quiz.html`);
  await expect.poll(panel.players).toEqual(['Sidecue Quiz Player · Verona']);
  await expect.poll(pages).toEqual(['The cause', 'The timing', 'Spring tides']);
  await page.evaluate(() => document.querySelector('#pages [data-page="2"]').click());
  await expect.poll(currentPage).toEqual(['The timing']);
  await panel.click(ALLOW);
  await panel.click('Spring tides');
  await expect
    .poll(() => page.evaluate(() => document.querySelector('#pages [aria-current]').textContent))
    .toBe('Spring tides');
  expect(await page.evaluate(() => document.querySelector('#error').textContent)).toBe('');
});
