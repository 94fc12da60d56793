import { expect, test } from 'vitest';
import { EMBEDS } from '../doubles/embeds';
import { serveYouTube, VIDEO } from '../doubles/youtube/server';
import { captions, FIRST_CUE, LESSON, TALK, video } from '../harness/markup';
import { reply } from '../harness/server';
import { mediaState, SITE, useWorld } from '../harness/world';

const { server, panel, open, badge } = useWorld();

const module = (path) => `<script type="module" src="/npm/${path}"></script>`;
const VIMEO_ID = /\d+/.exec(new URL(EMBEDS.vimeo.src).pathname)[0];
const ROCKET = `<div class="rll-youtube-player" data-id="${VIDEO}" data-alt="A film"><div><button class="play"
  onclick="this.parentNode.outerHTML = '<iframe width=400 height=260 src=https://www.youtube.com/embed/${VIDEO}></iframe>'">Go</button></div></div>`;

test.each([
  [
    'lite-youtube-embed',
    `${module('lite-youtube-embed/src/lite-yt-embed.js')}<lite-youtube videoid="${VIDEO}" title="A film"></lite-youtube>`,
    'YouTube',
    'Written line one.',
  ],
  [
    '@justinribeiro/lite-youtube',
    `${module('@justinribeiro/lite-youtube/lite-youtube.js')}<lite-youtube videoid="${VIDEO}" videotitle="A film"></lite-youtube>`,
    'YouTube',
    'Written line one.',
  ],
  [
    'lite-vimeo-embed',
    `${module('lite-vimeo-embed/lite-vimeo-embed.js')}<lite-vimeo videoid="${VIMEO_ID}" title="A film"></lite-vimeo>`,
    'Vimeo',
    'Vimeo line one.',
  ],
  ['a stand-in whose button alone listens', ROCKET, 'YouTube', 'Written line one.'],
])('a facade of %s is listed, started from the panel, and followed by its player', async (_, markup, service, cue) => {
  serveYouTube(server);
  EMBEDS.vimeo.serve(server, { inside: true });
  await open(video() + markup);
  await expect.poll(panel.players).toEqual(['Lesson · Video', `A film · ${service}`]);
  await expect.poll(badge).toBe('2');
  await panel.set('Player', `A film · ${service}`);
  await expect.poll(panel.text).toContain('Press Play to start it.');
  expect([
    ...server.requestsTo('youtube.com/embed'),
    ...server.requestsTo('nocookie.com/embed'),
    ...server.requestsTo('player.vimeo.com/video'),
  ]).toEqual([]);
  await panel.click('Play');
  await expect.poll(panel.cues).toContain(cue);
  await expect.poll(panel.players).toHaveLength(2);
});

test('links to media are listed after players, and play on request with the captions beside them', async () => {
  const page = await open(`<ul>
    <li><a href="${LESSON}?forcedownload=1">Week 1 lecture</a> <a href="${LESSON}">again</a></li>
    <li><a href="/media/lesson.en.vtt">English captions</a></li>
    <li><a href="${TALK}">Week 2 talk</a></li>
    <li><a href="/wiki/File:Talk.ogg">About the talk</a></li>
    </ul>${video('Recap', '<a href="/media/recap.webm">Download</a>', '/media/recap.webm')}`);
  await expect
    .poll(panel.players)
    .toEqual(['Recap · Video', 'Week 1 lecture · Video link', 'Week 2 talk · Audio link']);
  await expect.poll(badge).toBe('3');
  await panel.set('Player', 'Week 1 lecture · Video link');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  expect(server.requestsTo(LESSON)).toEqual([]);
  await panel.click('Play');
  await expect.poll(panel.players).toEqual(['Week 1 lecture · Video', 'Recap · Video', 'Week 2 talk · Audio link']);
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ paused: false });
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  const inserted = await page.$eval('li video', ({ controls, ariaLabel, textTracks }) => [
    controls,
    ariaLabel,
    textTracks[0].language,
  ]);
  expect(inserted).toEqual([true, 'Week 1 lecture', 'en']);
});

test('a link gets the captions next to it, and no other week’s', async () => {
  server.route(`${SITE}/2/notes.srt`, captions([[0, 5, 'Week two.']]));
  await open(`<section><a href="/1/lecture.mp4">Week 1</a></section>
    <section><p><a href="/2/lecture.mp4">Week 2</a></p><p><a href="/2/notes.srt">Subtitles</a></p></section>`);
  await expect.poll(panel.text).toContain('No captions');
  await panel.set('Player', 'Week 2 · Video link');
  await expect.poll(panel.cues).toEqual(['Week two.']);
});

test('a Moodle course page’s files are listed by their icon or their `file` parameter', async () => {
  const activity = (href, icon, name) =>
    `<li class="activity"><img alt="" src="/theme/image.php/boost/core/1/f/${icon}"><a href="${href}">${name}<span class="accesshide"> File</span></a></li>`;
  server.route(`${SITE}/mod/resource/view.php`, (request, response, { searchParams }) => {
    const Location = { 5: LESSON, 6: '/media/lesson.en.vtt' }[searchParams.get('id')];
    (searchParams.get('redirect')
      ? reply('', { status: 303, headers: { Location } })
      : reply('A page around the file'))(request, response);
  });
  const page = await open(`<ul class="section">
    ${activity('/mod/resource/view.php?id=5', 'video', 'Lecture')}${activity('/mod/resource/view.php?id=6', 'text', 'captions.vtt')}
    ${activity('/mod/resource/view.php?id=7', 'pdf', 'Slides')}</ul><a href="/pluginfile.php?file=/1/mod_page/talk.mp3&amp;forcedownload=1">Talk</a>`);
  await expect.poll(panel.players).toEqual(['Lecture · Video link', 'Talk · Audio link']);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await panel.click('Play');
  await expect.poll(async () => (await page.evaluate(mediaState)).time).toBeGreaterThan(0);
});

test('an archive of 400 episodes gives each its own captions', async () => {
  server.route(`${SITE}/399.vtt`, captions([[0, 5, 'The last one.']]));
  await open(
    Array.from(
      { length: 400 },
      (_, index) => `<p><a href="/${index}.mp3">Episode ${index}</a> <a href="/${index}.vtt">Text</a>`,
    ).join(''),
  );
  await panel.set('Player', 'Episode 399 · Audio link');
  await expect.poll(panel.cues).toEqual(['The last one.']);
});
