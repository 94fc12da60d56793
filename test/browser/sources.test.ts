import { expect, test } from 'vitest';
import { captions, FIRST_CUE, LESSON, TALK, video, vtt } from '../harness/markup';
import { json, reply } from '../harness/server';
import { NOTHING_STORED, startsIn, storedIn, useTool } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;
const starts = startsIn(panel);

test('what the user attaches comes back with that media, wherever it is embedded, until it is removed', async () => {
  await open(video('Lesson', undefined, `${LESSON}?signature=one`));
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  expect(await storedIn(panel)()).toMatchObject(NOTHING_STORED);
  await panel.openFile('mine.vtt', vtt([[0, 5, 'Mine.']]));
  await expect.poll(storedIn(panel)).toMatchObject({ attachments: ['mine.vtt'] });

  await open(video('Other film', '', '/media/recap.webm') + video('Again', undefined, `${LESSON}?signature=two`));
  await world.reloadPanel();
  await expect.poll(panel.text).toContain('No captions');
  await panel.set('Player', 'Again · Video');
  await expect.poll(panel.cues).toEqual(['Mine.']);
  await useTool(panel, 'Add');
  await panel.click('Remove “mine.vtt”');
  await panel.click('Delete it and its corrections');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(storedIn(panel)).toMatchObject({ attachments: [] });
});

test('an address is fetched, and one that fails names the cause and keeps what was typed', async () => {
  server.route(
    'https://notes.test/talk.sbv',
    reply('0:00:01.000,0:00:03.000\nFrom afar.\n', { type: 'application/octet-stream' }),
  );
  await open(video('Bare', ''));
  await panel.click('Paste text or an address');
  await panel.set('Transcript address', 'notes.test/missing.srt');
  await panel.click('Open');
  await expect.poll(panel.text).toContain('“missing.srt” could not be opened. The server answered with error 404.');
  expect(await panel.read('Transcript address')).toMatchObject({ value: 'notes.test/missing.srt' });
  await panel.set('Transcript address', 'https://notes.test/talk.sbv');
  await panel.click('Open');
  await expect.poll(panel.cues).toEqual(['From afar.']);
});

test('pasted text with timestamps is timed, and other text is untimed and searchable', async () => {
  await open(video('Bare', ''));
  await panel.click('Paste text or an address');
  await panel.set('Pasted text', '0:00\nFirst line\n0:07\nSecond line\n1:02\nThird line');
  await panel.click('Use text');
  await expect.poll(starts).toEqual([0, 7, 62]);
  await expect.poll(() => panel.read('Pasted text')).toMatchObject({ value: '' });

  await panel.set('Pasted text', 'A first paragraph.\n\nA second one, about the tide.');
  await panel.click('Use text');
  await expect.poll(panel.text).toContain('This text has no times');
  expect([await panel.cues(), await starts()]).toEqual([['A first paragraph.', 'A second one, about the tide.'], []]);
  await panel.set('Search transcript', 'TIDE');
  await expect.poll(() => panel.texts('mark')).toEqual(['tide']);
});

test.each([
  [
    'Able Player’s spans',
    'data-transcript-src="text"',
    '<div id="text"><span data-start="1.5" data-end="3">Low water.</span> <span>(aside)</span> <span data-start="3" data-end="5">It turns.</span></div>',
  ],
  [
    'media-cue',
    '',
    '<media-transcript media="film"><media-cue start="1.5" end="3"><time>0:01</time>Low water.</media-cue><p><media-cue start="3" end="5">It turns.</media-cue></p></media-transcript>',
  ],
  [
    'hyperaudio’s words',
    '',
    '<p><span data-m="1500" data-d="0" class="speaker">[Host] </span><span data-m="1500" data-d="500">Low </span><span data-m="2000" data-d="900">water. </span><span data-m="3000">It </span><span data-m="3400">turns.</span></p>',
  ],
])('a transcript that the page holds as %s goes with its own player', async (_, attributes, markup) => {
  await open(
    `<section><video id="film" title="Film" width="320" src="${LESSON}" ${attributes}></video>${markup}</section><audio title="Other" controls src="${TALK}"></audio>`,
  );
  await expect.poll(panel.cues).toEqual(['Low water.', 'It turns.']);
  expect([await starts(), await panel.tracks()]).toEqual([[1.5, 3], ['Text on the page']]);
  await panel.set('Player', 'Other · Audio');
  await expect.poll(panel.text).toContain('No captions');
});

function manifest() {
  const canvas = (name, path, duration, bodies) => ({
    id: `${SITE}/canvas/${name}`,
    type: 'Canvas',
    duration,
    items: [
      {
        type: 'AnnotationPage',
        items: [
          {
            type: 'Annotation',
            motivation: 'painting',
            body: { id: SITE + path, type: 'Video' },
            target: `${SITE}/canvas/${name}`,
          },
        ],
      },
    ],
    annotations: [
      {
        type: 'AnnotationPage',
        items: bodies.map((body) => ({
          type: 'Annotation',
          motivation: 'supplementing',
          body,
          target: `${SITE}/canvas/${name}#t=2,6`,
        })),
      },
    ],
  });
  const range = (label, times) => ({
    type: 'Range',
    label: { en: [label] },
    items: [{ type: 'Canvas', id: `${SITE}/canvas/lesson#t=${times}` }],
  });
  return {
    '@context': 'http://iiif.io/api/presentation/3/context.json',
    type: 'Manifest',
    items: [
      canvas('talk', TALK, 44.9, [{ type: 'TextualBody', value: 'Said in the talk.', format: 'text/plain' }]),
      canvas('lesson', LESSON, 68.4, [
        { id: `${SITE}/linked.vtt`, type: 'Text', format: 'text/vtt', language: 'en', label: { en: ['Linked'] } },
      ]),
    ],
    structures: [range('Opening', '0,30'), range('Close', '30,68')],
  };
}

test('a IIIF manifest that the page names gives each player its canvas, with ranges as chapters', async () => {
  server.route(`${SITE}/iiif/manifest.json`, json(manifest()));
  server.route(
    `${SITE}/linked.vtt`,
    captions([
      [1, 5, 'Early.'],
      [40, 45, 'Late.'],
    ]),
  );
  await open(`<link rel="alternate" type="application/ld+json;profile=http://iiif.io/api/presentation/3/context.json" href="/iiif/manifest.json">
    ${video('Lesson', '')}<audio title="Talk" controls src="${TALK}"></audio>${video('Unrelated', '', '/media/recap.webm')}`);
  await expect.poll(() => panel.texts('.chapter, [data-cue]')).toEqual(['Opening', 'Early.', 'Close', 'Late.']);
  await panel.set('Player', 'Talk · Audio');
  await expect.poll(() => panel.texts('.chapter, [data-cue]')).toEqual(['Said in the talk.']);
  await panel.set('Player', 'Unrelated · Video');
  await expect.poll(panel.text).toContain('No captions');
});

test('a manifest opened as a file gives the canvas of the media too', async () => {
  server.route(`${SITE}/linked.vtt`, captions([[1, 5, 'Early.']]));
  await open(video('Lesson', ''));
  await panel.openFile('manifest.json', JSON.stringify(manifest()));
  await expect.poll(panel.tracks).toEqual(['Linked', 'Chapters']);
  await expect.poll(panel.cues).toEqual(['Early.']);
});
