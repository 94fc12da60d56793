import { expect, test } from 'vitest';
import { captions, FIRST_CUE, iframe, LESSON, quoted, TALK, track, video } from '../harness/markup';
import { navigate } from '../harness/navigate';
import { reply } from '../harness/server';
import { SITE, useWorld } from '../harness/world';

const { server, panel, open, visit, badge, activeTabId, openExtensionPage, inFrame } = useWorld();

const sorted = async () => (await panel.players()).toSorted();
const absolute = (title) => video(title, track(`${SITE}/media/lesson.en.vtt`), SITE + LESSON);

test('the demo lists each player once, by title and service, and the badge counts them', async () => {
  await visit(`http://localhost:${server.httpPort}/`);
  await expect
    .poll(panel.players)
    .toEqual(['How tides work · Video', 'Rock pools at low tide · Audio', 'Tides in brief · Player.js']);
  await expect.poll(badge).toBe('3');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await panel.set('Player', 'Tides in brief · Player.js');
  await expect.poll(panel.cues).toContain('Here are three things to remember.');
  // `npm start` saves this where there is no display.
  expect(Buffer.from(await panel.screenshot()).toString('latin1', 1, 4)).toBe('PNG');
});

test('players are found in every kind of frame, each with its captions', async () => {
  server.route('https://other.test/outer', video('Cross-origin') + iframe('https://third.test/inner'));
  server.route('https://third.test/inner', video('Nested'));
  await open(`${iframe('https://other.test/outer')}
    <iframe srcdoc="${quoted(video('Srcdoc'))}"></iframe>
    <iframe sandbox="allow-scripts" srcdoc="${quoted(absolute('Sandboxed'))}"></iframe>
    <iframe id="blob"></iframe><iframe id="blank"></iframe>
    <script>
      blob.src = URL.createObjectURL(new Blob([${JSON.stringify(absolute('Blob'))}], { type: 'text/html' }));
      onload = () => { blank.contentDocument.body.innerHTML = ${JSON.stringify(absolute('Written'))} };
    </script>`);
  const names = ['Blob', 'Cross-origin', 'Nested', 'Sandboxed', 'Srcdoc', 'Written'].map((title) => `${title} · Video`);
  await expect.poll(sorted).toEqual(names);
  await expect.poll(badge).toBe('6');
  for (const name of names) {
    await panel.set('Player', name);
    await expect.poll(panel.player).toBe(name);
    await expect.poll(panel.cues).toContain(FIRST_CUE);
  }
});

test('a player added after load, deep in open and closed shadow roots, is found with no rule for the site', async () => {
  const page = await open('<p id="sidecue">Nothing yet</p><x-old></x-old>');
  await expect.poll(panel.text).toContain('No player on this page');
  await page.evaluate((markup) => {
    const outer = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    outer.appendChild(document.createElement('x-player')).attachShadow({ mode: 'closed' }).innerHTML = markup;
  }, video('Deep'));
  await expect.poll(panel.players).toEqual(['Deep · Video']);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await page.evaluate((markup) => {
    document.querySelector('x-old').attachShadow({ mode: 'open' }).innerHTML = markup;
  }, video('Upgraded'));
  await expect.poll(sorted).toEqual(['Deep · Video', 'Upgraded · Video']);
});

test('players and frames that come and go are followed, and so is the badge', async () => {
  server.route('https://other.test/player', video('Framed'));
  server.route('https://other.test/text', 'Only text');
  const page = await open(video('First'));
  await expect.poll(panel.players).toEqual(['First · Video']);
  await page.evaluate(
    (markup) => document.body.insertAdjacentHTML('beforeend', markup),
    iframe('https://other.test/player').repeat(2),
  );
  await expect.poll(panel.players).toEqual(['First · Video', 'Framed · Video', 'Framed · Video (2)']);
  await expect.poll(badge).toBe('3');
  await page.evaluate(() => {
    document.querySelector('video').remove();
    document.querySelector('iframe').remove();
  });
  await expect.poll(panel.players).toEqual(['Framed · Video']);
  await expect.poll(badge).toBe('1');
  await page.evaluate(() => document.querySelector('iframe').setAttribute('src', 'https://other.test/text'));
  await expect.poll(panel.text).toContain('No player on this page');
  await expect.poll(badge).toBe('');
});

test('when the next episode starts, only its transcript shows', async () => {
  server.route(`${SITE}/two.vtt`, captions([[0, 5, 'Episode two.']]));
  const page = await open(video('Episode 1'));
  await panel.openFile('one.srt', '1\n00:00:00,000 --> 00:00:05,000\nMy notes on episode one.\n');
  await expect.poll(panel.cues).toEqual(['My notes on episode one.']);
  await page.evaluate(
    (innerHTML) =>
      void Object.assign(document.querySelector('video'), { src: '/media/recap.webm', title: 'Episode 2', innerHTML }),
    track('/two.vtt'),
  );
  await expect.poll(panel.players).toEqual(['Episode 2 · Video']);
  await expect.poll(panel.cues).toEqual(['Episode two.']);
  expect(await panel.tracks()).toEqual(['English']);
});

test('the panel prefers the player that plays, ranks decoration last, and never leaves one that is playing', async () => {
  const page = await open(`<video muted loop autoplay width="300" title="Backdrop" src="/media/recap.webm"></video>
    <video width="1" height="1" title="Pixel" src="${LESSON}"></video>
    ${video('Lesson')}<h2>The talk</h2><audio src="${TALK}"></audio>`);
  await expect.poll(panel.players).toEqual(['Lesson · Video', 'The talk · Audio', 'Backdrop · Video', 'Pixel · Video']);
  expect(await panel.player()).toBe('Lesson · Video');
  await page.evaluate(() => Object.assign(document.querySelector('audio'), { loop: true }).play());
  await expect.poll(panel.player).toBe('The talk · Audio');
  await page.evaluate(async () => {
    const lesson = document.querySelector('[title=Lesson]');
    await lesson.play();
    lesson.title = 'Playing';
  });
  await expect.poll(panel.players).toContain('Playing · Video');
  expect(await panel.player()).toBe('The talk · Audio');
});

test('the panel follows the active tab and its navigation, while sidepanel.html?tab=ID stays', async () => {
  const first = await open(video('In the first tab'));
  await expect.poll(panel.players).toEqual(['In the first tab · Video']);
  const pinned = await openExtensionPage(`sidepanel.html?tab=${await activeTabId()}`);
  const second = await open(video('In the second tab'));
  await expect.poll(panel.players).toEqual(['In the second tab · Video']);
  await expect.poll(pinned.players).toEqual(['In the first tab · Video']);

  server.route(`${SITE}/next`, video('On the next page'));
  await navigate(second, `${SITE}/next`);
  await expect.poll(panel.players).toEqual(['On the next page · Video']);
  await second.evaluate(() => void setTimeout(() => history.back()));
  await expect.poll(panel.players).toEqual(['In the second tab · Video']);
  await expect.poll(badge).toBe('1');

  await first.bringToFront();
  await expect.poll(panel.players).toEqual(['In the first tab · Video']);
  await first.close();
  await expect.poll(pinned.text).toContain('The tab is closed');
});

test('the panel pops out into a window that stays with the tab', async () => {
  await open(video());
  await expect.poll(panel.players).toEqual(['Lesson · Video']);
  const tabId = await activeTabId();
  await panel.click('More');
  await panel.click('Open in a window');
  const popOuts = () =>
    panel.evaluate(() =>
      chrome.extension
        .getViews()
        .filter(({ location }) => location.search)
        .map(({ location, document }) => [location.search, document.querySelector('option')?.text]),
    );
  await expect.poll(popOuts).toEqual([[`?tab=${tabId}`, 'Lesson · Video']]);
  await panel.evaluate(async () =>
    chrome.windows.remove((await chrome.windows.getAll()).find(({ type }) => type === 'popup').id),
  );
});

test('"Show on the page" scrolls to the player and outlines it, with no change to the markup', async () => {
  const page = await open(`<div style="height: 3000px"></div>${video()}`);
  const markup = await page.content();
  await expect.poll(panel.players).toEqual(['Lesson · Video']);
  const outline = () => page.evaluate(() => getComputedStyle(document.querySelector('video')).outline);
  // The outline fades, so the click is repeated until it has been seen.
  await expect.poll(() => panel.click('Show on the page').then(outline)).toMatch(/solid 4px|4px solid/);
  await expect
    .poll(() => page.evaluate(() => document.querySelector('video').getBoundingClientRect().top < innerHeight))
    .toBe(true);
  expect(await page.content()).toBe(markup);
});

test('frames that never load, are refused or run no scripts hold up nothing', async () => {
  server.route('https://other.test/hangs', () => undefined);
  server.route('https://other.test/refuses', reply('No', { headers: { 'X-Frame-Options': 'DENY' } }));
  server.route('https://other.test/player', video('Framed'));
  const page = await open('<iframe sandbox srcdoc="Text"></iframe>');
  const frames = ['hangs', 'refuses', 'player'].map((path) => iframe(`https://other.test/${path}`)).join('');
  await page.evaluate((markup) => document.body.insertAdjacentHTML('afterbegin', markup), frames);
  await expect.poll(panel.players).toEqual(['Framed · Video']);
  await expect.poll(badge).toBe('1');
  await panel.click('Play');
  await expect.poll(() => inFrame(page, '/player', () => document.querySelector('video').paused)).toBe(false);
});

test('past 500 players the rest are refused, and the limit is named', async () => {
  await open(
    Array.from({ length: 510 }, (_, index) => `<audio preload="none" src="${TALK}?${index}"></audio>`).join(''),
  );
  await expect.poll(async () => (await panel.players()).length).toBe(500);
  await expect.poll(panel.text).toContain('more than 500 players');
});

test('a page that the browser forbids says so', async () => {
  await open(video());
  await expect.poll(panel.players).toHaveLength(1);
  await openExtensionPage('options.html');
  await expect.poll(panel.text).toContain('This page is closed to extensions');
});
