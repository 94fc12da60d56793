import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { captions, FIRST_CUE, iframe, LESSON, TALK, track } from '../harness/markup';
import { CHAPTERS, CUES, demoCues, TITLE } from '../harness/real-players';
import { json, reply, serveBytes } from '../harness/server';
import { BROWSER, SITE, useWorld } from '../harness/world';

const { server, panel, open } = useWorld();

const film = (src = LESSON, inside = '') =>
  `<video controls width="320" preload="metadata" src="${src}">${inside}</video>`;
const jsonLd = (fields) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'VideoObject', name: TITLE, ...fields })}</script>`;
const TEXTS = CUES.map(({ text }) => text);
const hasChapters = (titles = CHAPTERS.map(({ text }) => text)) =>
  expect.poll(() => panel.texts('[data-at]')).toEqual(titles.map((title) => expect.stringContaining(title)));
const NONE = 'This player has no caption track.';

test('JSON-LD gives the title, captions and chapters of the player that it names, also in a frame', async () => {
  const hasPart = CHAPTERS.map(({ start, text }) => ({ '@type': 'Clip', name: text, startOffset: start }));
  server.route('https://player.test/1', film());
  await open(`${jsonLd({ embedUrl: 'https://player.test/1', caption: '/media/lesson.en.vtt', hasPart })}
    <h2>Up next</h2>${film('/media/recap.webm')}${iframe('https://player.test/1')}`);
  await expect.poll(panel.players).toEqual(['Up next · Video', `${TITLE} · Video`]);
  await expect.poll(panel.text).toContain(NONE);
  await panel.set('Player', `${TITLE} · Video`);
  await expect.poll(panel.cues).toEqual(TEXTS);
  await hasChapters();
});

test('JSON-LD’s plain transcript is shown, and its URLs follow the fetch rule', async () => {
  const secret = `http://127.0.0.1:${server.httpPort}/secret.vtt`;
  server.route(secret, captions([[0, 5, 'Secret.']]));
  await open(jsonLd({ transcript: TEXTS.join(' '), caption: secret }) + film());
  await expect.poll(panel.text).toContain(FIRST_CUE);
  await expect.poll(panel.diagnostics).toContain('page and downloads: captions\n');
  expect(server.requestsTo('secret.vtt').filter(({ headers }) => headers.origin !== SITE)).toEqual([]);
});

test('a podcast’s feed gives the episode’s title, transcript and chapters', async () => {
  const item = (title, url, more) => `<item><title>${title}</title><enclosure url="${url}"/>${more}</item>`;
  server.route(
    'https://feeds.test/show',
    reply(`<rss><channel>${item('Older', `${SITE}/old.mp3`, '<podcast:transcript url="https://feeds.test/old.vtt"/>')}
    ${item('The talk', SITE + TALK, `<podcast:transcript url="${SITE}/media/talk.en.srt" type="application/srt"/><podcast:chapters url="https://feeds.test/7" type="application/json+chapters"/>`)}</channel></rss>`),
  );
  server.route(
    'https://feeds.test/7',
    json({
      version: '1.2.0',
      chapters: [
        { startTime: 0, title: 'Hello' },
        { startTime: 9, title: 'Goodbye' },
      ],
    }),
  );
  await open(
    `<link rel="alternate" type="application/rss+xml" href="https://feeds.test/show"><audio controls src="${TALK}"></audio>`,
  );
  await expect.poll(panel.players).toEqual(['The talk · Audio']);
  await expect.poll(async () => (await panel.cues()).length).toBe(demoCues('talk.en').length);
  await hasChapters(['Hello', 'Goodbye']);
  expect(server.requestsTo('old.vtt')).toEqual([]);
});

test('Media Session’s title beats a heading, and Chromium keeps its chapters', async () => {
  const chapterInfo = CHAPTERS.map(({ start, text }) => ({ startTime: start, title: text }));
  await open(
    `<h2>Up next</h2>${film(LESSON, track())}<script>navigator.mediaSession.metadata = new MediaMetadata(${JSON.stringify({ title: TITLE, chapterInfo })})</script>`,
  );
  await expect.poll(panel.players).toEqual([`${TITLE} · Video`]);
  if (BROWSER === 'chromium') await hasChapters();
});

test('a caption link belongs to the player before it, and a link to a page is no transcript', async () => {
  server.route(`${SITE}/1.srt`, captions([[0, 5, 'Linked.']]));
  server.route(`${SITE}/transcript.txt`, '<!doctype html><html>Sign in');
  await open(`<h2>One</h2>${film()}<p><a href="/1.srt" hreflang="fr">Download subtitles</a></p>
    <h2>Two</h2>${film('/media/recap.webm')}<a href="/transcript.txt">Transcript</a><h2>Last year</h2><a href="/media/talk.en.srt">Captions</a>`);
  await expect.poll(panel.cues).toEqual(['Linked.']);
  expect(await panel.tracks()).toEqual(['French']);
  await panel.set('Player', 'Two · Video');
  await expect.poll(() => server.requestsTo('transcript.txt').length).toBe(1);
  await expect.poll(panel.text).toContain(NONE);
});

test('a metadata track is a transcript only if it reads as speech', async () => {
  server.route(
    `${SITE}/data.vtt`,
    captions(CUES.map(({ start, end }, slide) => [start, end, JSON.stringify({ slide })])),
  );
  await open(film(LESSON, track('/data.vtt', 'kind="metadata"') + track(undefined, 'kind="metadata" label="Spoken"')));
  await expect.poll(panel.cues).toEqual(TEXTS);
  expect(await panel.tracks()).toEqual(['Spoken']);
});

test.each(['mp4', 'webm', 'mkv'])('the captions, chapters and title inside an .%s file are read', async (extension) => {
  await open(film(`/fixtures/containers/lesson.${extension}`));
  await expect.poll(panel.cues).toEqual(TEXTS);
  await expect.poll(panel.players).toEqual([`${TITLE} · Video`]);
  await hasChapters();
  expect(await panel.tracks()).toHaveLength(3);
});

test('a file that the page holds as a blob is read too', async () => {
  await open(`<video controls></video><script type="module">
    const file = await (await fetch('/fixtures/containers/lesson.mp4')).blob();
    document.querySelector('video').src = URL.createObjectURL(file)</script>`);
  await expect.poll(panel.cues).toEqual(TEXTS);
});

test('an MP3 file’s chapters are read', async () => {
  await open('<audio controls src="/fixtures/containers/lesson.mp3"></audio>');
  await panel.click('Chapters');
  await expect.poll(panel.text).toMatch(new RegExp(CHAPTERS.map(({ text }) => text).join('.*')));
});

test('a large Matroska file with no index is read only when the user asks', async () => {
  const file = readFileSync('test/fixtures/containers/lesson.webm');
  // The index becomes an element of an unknown kind, and the file is padded behind its end.
  file[file.lastIndexOf(Buffer.from('1c53bb6b', 'hex')) + 3] = 0x6c;
  server.route(`${SITE}/large.webm`, serveBytes(Buffer.concat([file, Buffer.alloc(34e6)]), 'video/webm'));
  await open(film('/large.webm'));
  await expect.poll(panel.text).toMatch(/The captions are inside the media file .* the whole file \(34\.1 MB\)/);
  await panel.click('Read the whole file');
  await expect.poll(panel.cues).toEqual(TEXTS);
});

test('where a server ignores ranges, a large file is read only when the user asks', async () => {
  const padding = Buffer.alloc(17 * 1024 * 1024);
  padding.writeUInt32BE(padding.length);
  padding.write('free', 4);
  const serve = serveBytes(Buffer.concat([readFileSync('test/fixtures/containers/lesson.mp4'), padding]), 'video/mp4');
  server.route(`${SITE}/large.mp4`, (request, response) =>
    serve({ headers: request.headers['sec-fetch-dest'] === 'video' ? request.headers : {} }, response),
  );
  await open(film('/large.mp4'));
  await expect.poll(panel.text).toContain('Sidecue has to download the whole file to find out.');
  await panel.click('Read the whole file');
  await expect.poll(panel.cues).toEqual(TEXTS);
});
