import { expect, test } from 'vitest';
import { addClip, clipsIn } from '../harness/clips';
import { captions, FIRST_CUE, iframe, LESSON, track, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { receiverPage } from '../harness/playerjs';
import { dumpStorage, restoreStorage } from '../harness/profile';
import { reply } from '../harness/server';
import { storedIn, useTool } from '../harness/transcripts';
import { mediaState, near, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;

async function expectToSeek(page, time) {
  await panel.set('Seek', time);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ time: near(time) });
}

test('a page that comes back from the back and forward cache has its player and its clip again', async () => {
  const page = await open(
    `<link rel="icon" href="data:,">${video().replace('metadata', 'auto')}<script>onpageshow = ({ persisted }) => { window.wasCached = persisted }</script>`,
    {
      headers: { 'Cache-Control': 'max-age=0' },
    },
  );
  // A browser does not keep a page that has a request on its way: for its icon, its track or its media.
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await addClip(panel, 'Moon', '5', '8');
  await page.waitForFunction(() => {
    const { networkState, buffered, duration } = document.querySelector('video');
    return networkState === 1 && buffered.length === 1 && buffered.end(0) > duration - 1;
  });
  server.route(`${SITE}/next`, video('Next', '', '/media/recap.webm'));
  await page.evaluate(() => void setTimeout(() => location.assign('/next')));
  await expect.poll(panel.players).toEqual(['Next · Video']);
  await panel.evaluate((tabId) => chrome.tabs.goBack(tabId), await world.activeTabId());
  await expect.poll(panel.players).toEqual(['Lesson · Video']);
  await expect.poll(clipsIn(panel)).toEqual(['Moon']);
  await expect.poll(world.badge).toBe('1');
  await panel.set('Seek', 7);
  await expect.poll(panel.state).toMatchObject({ time: 7 });
  const wasCached = async (tabId) =>
    (await chrome.scripting.executeScript({ target: { tabId }, world: 'MAIN', func: () => window.wasCached }))[0]
      .result;
  expect(await panel.evaluate(wasCached, await world.activeTabId())).toBe(true);
  await page.close();
});

test('damaged records are named and left, and the sound ones beside them still work', async () => {
  await open(video('Lesson', track() + track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"')));
  await panel.set('Track', 'Deutsch');
  await addClip(panel, 'Moon', '5', '8');
  await expect.poll(storedIn(panel)).toMatchObject({ clips: [true] });
  await world.closePanel();
  const profile = await panel.evaluate(dumpStorage);
  const { clips, choices, entries } = profile.databases.sidecue.stores;
  clips.records.push({ value: { ...clips.records[0].value, id: 'bad', start: 'soon' } });
  Object.assign(choices.records[0].value, { version: 99, fromTheFuture: true });
  entries.records[0].value.source = 7;
  profile.sync = { seekStep: { version: 1, value: 'far' }, theme: 'dark' };
  await panel.evaluate(restoreStorage, profile);

  await world.reloadPanel();
  await expect.poll(panel.text).toContain('Some of what you saved for this media could not be read.');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await panel.set('Track', 'Deutsch');
  await addClip(panel, 'Sun', '9', '12');
  await expect.poll(clipsIn(panel)).toEqual(['Moon', 'Sun']);
  await expect.poll(storedIn(panel)).toMatchObject({ clips: [true, true, true], choices: [true, true] });
  expect(JSON.stringify(await panel.evaluate(dumpStorage))).toMatch(/fromTheFuture.*"soon"/);
  const library = await world.openExtensionPage('library.html');
  await library.click('Contents of Lesson');
  await expect.poll(library.text).toMatch(/Moon.*Sun/);
});

test('under a strict policy with Trusted Types, everything works and nothing is reported', async () => {
  const policy =
    `default-src 'none'; img-src 'self'; media-src 'self'; frame-src https://player.test; script-src 'nonce-a';
    require-trusted-types-for 'script'; trusted-types 'none'`.replace(/\s+/g, ' ');
  server.route('https://player.test/embed', receiverPage());
  await world.setPreferences({ captions: true });
  const page = await open(
    `<div class="video-js">${video()}</div>${iframe('https://player.test/embed', 'title="Talk"')}<script nonce="a">
      window.troubles = [];
      addEventListener('securitypolicyviolation', ({ violatedDirective }) => troubles.push(violatedDirective));
      addEventListener('error', ({ message }) => troubles.push(message));
      const cues = [{ startTime: 0, endTime: 9, text: 'Held by the library.' }];
      document.querySelector('div').player = { textTracks: () => [{ kind: 'captions', label: 'Held', cues }] };
    </script>`,
    { headers: { 'Content-Security-Policy': policy } },
  );
  const on = onPage(world, page);
  await expect.poll(panel.players).toEqual(['Lesson · Video.js', 'Talk · Player.js']);
  await panel.set('Track', 'English');
  await expectToSeek(page, 1);
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  await panel.set('Track', 'Held');
  await expect.poll(on.captions).toEqual(['Held by the library.']);
  expect((await on.layers()).captions[0].color).toBe('rgb(255, 255, 255)');
  // The policy keeps the frame from fetching the captions, which the panel then does.
  expect((await on.run(() => troubles)).filter((trouble) => trouble !== 'connect-src')).toEqual([]);
});

test('a page that forges, floods and injects gains nothing', async () => {
  const EVIL = 'https://evil.test';
  const markup = '<img src="https://evil.test/ran" onerror="fetch(`https://evil.test/ran`)">';
  const script = 'javascript:fetch(`https://evil.test/ran`)';
  const secrets = [`http://127.0.0.1:${server.httpPort}/secret.vtt`, 'https://bank.test/secret.vtt'];
  server.route(secrets[0], captions([[0, 9, 'Intranet secret.']]));
  server.route(secrets[1], (request, response) =>
    captions([[0, 9, request.headers.cookie ? 'Bank secret.' : 'Please sign in.']])(request, response),
  );
  await open(`${video()}<script>document.cookie = 'me=1; Secure; SameSite=None'</script>`, {
    address: 'https://bank.test/',
  });
  await addClip(panel, 'Stored secret', '5', '8');
  await panel.click('Transcript');
  await panel.openFile('own.vtt', vtt([[0, 9, 'Attached secret.']]));
  await expect.poll(panel.cues).toEqual(['Attached secret.']);

  server.route(`${EVIL}/cues.vtt`, captions([[0, 9, `<v ${markup}>${markup} <c.x onclick=a>${script}</c> &lt;b&gt;`]]));
  server.route(`${EVIL}/frame`, `<script>window.send = (data) => parent.postMessage(data, '*')</script>`);
  await world.setPreferences({ captions: true });
  const page = await open(
    `<div class="video-js"><video src="https://bank.test${LESSON}" controls></video></div>${iframe(`${EVIL}/frame`)}<script>
      const [markup, script, secrets] = ${JSON.stringify([markup, script, secrets]).replaceAll('<', '\\u003c')};
      window.heard = [];
      const film = document.querySelector('video');
      document.title = film.title = markup;
      Object.assign(film.dataset, { descSrc: script, signSrc: script });
      const sources = [markup, '/cues.vtt', ...secrets, script, 'file:///no-such-file.vtt'];
      const tracks = sources.map((source, at) => ({ kind: 'captions', label: at + markup, language: markup, source }));
      addEventListener('sidecue:question', (event) => {
        heard.push(event.detail);
        event.stopImmediatePropagation();
        dispatchEvent(new CustomEvent('sidecue:answer', { detail: JSON.stringify([...tracks, null, 7, { source: {} }]) }));
      }, true);
      for (const target of [window, frames[0]]) target.addEventListener('message', ({ data }) => heard.push(data));
      new MutationObserver(() => heard.push(document.body.innerText, document.body.children.length)).observe(document, { childList: true, subtree: true });
      window.attack = () => {
        for (let count = 0; count < 1000; count++) {
          dispatchEvent(new Event('sidecue:successor'));
          dispatchEvent(new CustomEvent('sidecue:answer', { detail: markup }));
          postMessage({ type: 'request', name: 'fetch', id: count, text: JSON.stringify({ address: secrets[1] }), isLast: true }, '*');
          const value = { src: script, title: markup, events: [markup], methods: [script], seconds: markup, code: script, msg: markup };
          for (const event of ['ready', 'error']) frames[0].send(JSON.stringify({ context: 'player.js', event, value }));
        }
      };
    </script>`,
    { address: `${EVIL}/page` },
  );
  const on = onPage(world, page);
  await expect.poll(panel.tracks).toContain(`1${markup}`);
  await page.waitForFunction(() => frames[0].send);
  await on.run(() => attack());
  await expect.poll(panel.players).toHaveLength(2);
  const readable = () => {
    getSelection().selectAllChildren(document.documentElement);
    const texts = [String(getSelection()), document.documentElement.innerText];
    getSelection().empty();
    return [...texts, ...['secret', 'sign in'].filter((text) => window.find(text, false, false, true))].join();
  };
  const expectOnPictureOnly = async (text) => {
    await expect.poll(async () => (await on.captions()).join()).toContain(text);
    expect(await on.run(readable)).not.toMatch(/secret|sign in/i);
  };
  const choose = async (at, outcome) => {
    await panel.set('Track', `${at}${markup}`);
    await expect.poll(panel.text).toContain(outcome);
  };
  await expectToSeek(page, 2);
  await expectOnPictureOnly('Attached secret.');
  await choose(2, 'The page names an address on your own computer or network');
  await choose(3, 'Please sign in.');
  await expectOnPictureOnly('Please sign in.');
  await choose(4, 'it is not a web address');
  await choose(1, script);
  await expectOnPictureOnly(script);
  await useTool(panel, 'Export');
  await panel.set('Format', 'html');
  expect((await panel.download('Download')).text).not.toMatch(/<img|href="javascript/);
  await addClip(panel, markup, '1', '3');

  const library = await world.openExtensionPage('library.html');
  await expect.poll(library.text).toContain(markup);
  const planted = () => document.querySelectorAll('img[src*="evil"],[onerror],[onclick],[href^="javascript"]').length;
  expect([await panel.evaluate(planted), await library.evaluate(planted)]).toEqual([0, 0]);
  expect(server.requests.filter(({ url }) => url.pathname === '/ran')).toEqual([]);
  expect(server.requestsTo('secret.vtt').filter(({ headers }) => headers.cookie)).toEqual([]);
  expect(server.requestsTo(secrets[0]).filter(({ headers }) => headers.origin !== EVIL)).toEqual([]);
  const gains = await on.run(async () => [
    heard.filter((data) => data?.type !== 'request'),
    await indexedDB.databases(),
  ]);
  expect(JSON.stringify(gains)).not.toMatch(/secret|sign in|sidecue/i);
});

test('a page does not learn the addresses in a playlist that it may not read', async () => {
  const playlist = (...lines) => reply(['#EXTM3U', ...lines].join('\n'));
  server.route(
    'https://bank.test/main.m3u8',
    playlist(
      '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="English",URI="secret.m3u8"',
      '#EXT-X-STREAM-INF:BANDWIDTH=1,SUBTITLES="s"',
      'picture.m3u8',
    ),
  );
  server.route('https://bank.test/secret.m3u8', playlist('#EXTINF:68,', 'secret.vtt', '#EXT-X-ENDLIST'));
  server.route('https://bank.test/secret.vtt', captions([[0, 9, 'Hello.']]));
  const page = await open(
    `<script>window.seen = []; onsecuritypolicyviolation = ({ blockedURI }) => seen.push(blockedURI);
      fetch('https://bank.test/main.m3u8').catch(() => undefined)</script>${video('Stream', '', 'https://bank.test/main.m3u8')}`,
    { headers: { 'Content-Security-Policy': "connect-src 'none'" } },
  );
  await expect.poll(() => server.requestsTo('secret.m3u8').length).toBeGreaterThan(0);
  await page.evaluate(() => fetch('https://bank.test/last').catch(() => undefined));
  const noticed = () => page.evaluate(() => [...seen, ...performance.getEntries().map(({ name }) => name)].join());
  await expect.poll(noticed).toContain('/last');
  expect(await noticed()).not.toContain('secret');
});

test('an address that the user has typed reaches another site only when they say so', async () => {
  const OWN = 'https://mine.test/media/recap.webm';
  const source = (page) => page.evaluate(() => document.querySelector('video').currentSrc);
  const first = await open(video('Lesson', track(), SITE + LESSON));
  await panel.click('Access');
  for (const fold of ['Add your own descriptions', 'Add your own video']) await panel.click(fold);
  await panel.set('Address of a described version', `${OWN}?described`);
  await panel.click('Use this version');
  await panel.set('Address of a sign-language video', `${OWN}?sign`);
  await panel.click('Use this video');
  await expect.poll(() => source(first)).toBe(`${OWN}?described`);

  await world.setPreferences({ captions: true });
  const page = await open(video('Lesson', track(), SITE + LESSON), { address: 'https://other.test/page' });
  const on = onPage(world, page);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expectToSeek(page, 1);
  // The captions come with the addresses, or after them.
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  expect([await source(page), (await on.layers()).sign]).toEqual([SITE + LESSON, undefined]);
  await panel.click('Access');
  await expect.poll(panel.text).toMatch(/described on another site.*sign on another site/);
  await panel.click('Use on this site');
  await expect.poll(() => source(page)).toBe(`${OWN}?described`);
  await panel.click('Use on this site');
  await expect.poll(async () => (await on.layers()).sign).toBeDefined();
});
