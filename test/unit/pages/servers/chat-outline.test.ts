import { expect, test } from 'vitest';
import { applyOutline } from '@/lib/core/editing/outline';
import { askForOutline, outlineIn } from '@/lib/pages/servers/chat-outline';
import { serveChat } from '@/test/doubles/recognisers/openai';
import { callOptions, serverAt, useServer } from '@/test/unit/pages/support';

const server = useServer();
const cuesOf = (length) =>
  Array.from({ length }, (_, at) => ({ start: at * 2, end: at * 2 + 2, text: `Sentence number ${at} of the talk.` }));
const CUES = cuesOf(4);
const ask = (cues) =>
  askForOutline(cues, serverAt(server.base, { model: 'tidy-model' }), callOptions(), () => undefined);

test.each([
  '{"paragraphs": [1, 3], "chapters": [{"line": 3, "title": "Tides"}]}',
  '<think>Hm.</think>\n```json\n{"paragraphs": [1, 3], "chapters": [{"line": 3, "title": " Tides "}]}\n```',
])('line numbers become times: %s', (content) => {
  expect(outlineIn(content, CUES)).toEqual({ paragraphs: [0, 4], chapters: [{ start: 4, title: 'Tides' }] });
});

test.each([
  ['prose', 'Here is your tidied transcript: Sentence one.'],
  ['nothing', ''],
  ['new text', { paragraphs: ['Sentence one, improved.'], chapters: [] }],
  ['corrections beside it', { paragraphs: [1], chapters: [], lines: [{ line: 1, text: 'Better' }] }],
  ['a time', { paragraphs: [1], chapters: [{ line: 1, title: 'Tides', start: 0.5 }] }],
  ['a line that is not there', { paragraphs: [5], chapters: [] }],
  ['half a line', { paragraphs: [1.5], chapters: [] }],
  ['a passage as a title', { paragraphs: [1], chapters: [{ line: 1, title: 'words '.repeat(30) }] }],
])('a response with %s is discarded', (_, content) => {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  expect(() => outlineIn(text, CUES)).toThrow(expect.objectContaining({ code: 'outlineDiscarded' }));
});

test.each([true, false])(
  'a long transcript goes in parts, and no word or time changes (schemas: %s)',
  async (knowsSchemas) => {
    const cues = cuesOf(600);
    const respond = (text) => ({
      paragraphs: [5],
      chapters: [{ line: 1, title: `From ${/number (\d+)/.exec(text)[1]}` }],
    });
    const chat = serveChat(server, server.base, respond, { knowsSchemas });
    const tidy = applyOutline(cues, await ask(cues));
    expect(chat.asked).toHaveLength(3);
    expect(tidy.chapters.map(({ text }) => text)).toEqual(tidy.chapters.map(({ start }) => `From ${start / 2}`));
    expect(tidy.cues.filter(({ opensParagraph }) => opensParagraph)).toHaveLength(6);
    expect(tidy.cues.map(({ opensParagraph: _, ...cue }) => cue)).toEqual(cues);
  },
);
