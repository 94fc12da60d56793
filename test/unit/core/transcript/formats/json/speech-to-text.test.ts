import { describe, expect, test } from 'vitest';
import { failureOf, fixture, read, rowsOf, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const NUMBERED = ['Speaker 1', 'Speaker 2'];
const NAMED = ['Host', 'Guest'];
const WORDS = [
  { start: 1, end: 1.5, text: 'High' },
  { start: 1.5, end: 2, text: 'tide.' },
  { start: 2.5, end: 3, text: 'Already?' },
];

const json = (document: unknown): string => JSON.stringify(document);
/** Words of a fifth of a second each, without a pause. */
const spoken = (texts: readonly string[]): object[] =>
  texts.map((word, index) => ({ word, start: index / 5, end: (index + 1) / 5 }));

test.each([
  { name: 'whisper', language: 'en', generated: true },
  { name: 'whisperx', speakers: NUMBERED, generated: true },
  { name: 'whispercpp', language: 'en', generated: true },
  { name: 'assemblyai', speakers: ['Speaker A', 'Speaker B'], language: 'en-US', generated: true },
  { name: 'elevenlabs', speakers: NUMBERED, language: 'en', generated: true },
  { name: 'deepgram', speakers: NUMBERED, generated: true },
  { name: 'aws-transcribe', speakers: NUMBERED, generated: true },
  { name: 'podcast', speakers: NAMED },
  { name: 'sidecue', speakers: NAMED },
  { name: 'ramp', speakers: NAMED, words: [] },
  { name: 'list', format: 'json', words: [] },
])('$name', ({ name, format = `${name}-json`, speakers = [], words = WORDS, language, generated }) => {
  const transcript = read(fixture(`talk.${name}.json`));
  const { cues, ...rest } = transcript;
  expect(rest).toEqual({ format, encoding: 'utf-8', warnings: [], language, generated });
  expect(rowsOf(transcript)).toEqual([
    [1, 2, 'High tide.'],
    [2.5, 3, 'Already?'],
  ]);
  expect(cues.flatMap((cue) => cue.speaker ?? [])).toEqual(speakers);
  expect(cues.flatMap((cue) => cue.words ?? [])).toEqual(words);
});

describe('a word list', () => {
  test.each([
    ['Ask the Dr. first . Then go', ['Ask the Dr. first.', 'Then go']],
    ['今日 は 晴れ 。 OK です', ['今日は晴れ。', 'OK です']],
    ['오늘은 맑다', ['오늘은 맑다']],
  ])('%s', (words, texts) => {
    expect(textsOf(json(spoken(words.split(' '))))).toEqual(texts);
  });

  test('breaks at a pause and where it runs out of room', () => {
    expect(textsOf(json([...spoken(['wait']), { word: 'now', start: 3, end: 4 }]))).toEqual(['wait', 'now']);
    const texts = textsOf(json(spoken(Array(50).fill('wave'))));
    expect(texts.map((text) => text.split(' ').length)).toEqual([24, 24, 2]);
  });

  test('keeps audio events in brackets', () => {
    const words = ['laughter', '[music]'].map((text, start) => ({ text, start, end: start + 1, type: 'audio_event' }));
    expect(textsOf(json({ words }))).toEqual(['(laughter)', '[music]']);
  });

  test('takes its punctuation from the full text, or goes into the segments', () => {
    const words = spoken(['Yes', 'high', 'tide', 'Go']);
    expect(textsOf(json({ text: 'Yes, high tide. Go!', words }))).toEqual(['Yes, high tide.', 'Go!']);
    const segments = [
      { start: 0, end: 0.6, text: 'Yes, high tide.' },
      { start: 0.6, end: 1, text: 'Go!' },
    ];
    expect(read(json({ segments, words })).cues.map((cue) => cue.words?.length)).toEqual([3, 1]);
  });
});

test('a word without times fills the gap', () => {
  const words = [{ word: 'in', start: 0, end: 1 }, { word: '2024' }, { word: 'only', start: 2, end: 3 }];
  const { cues } = read(json({ segments: [{ start: 0, end: 3, text: 'in 2024 only', words }] }));
  expect(cues[0]?.words?.[1]).toEqual({ start: 1, end: 2, text: '2024' });
});

test('a bare list may have durations, clock times and no end, and reports its damaged items', () => {
  const transcript = read(`[
    {"start": 0.1, "duration": 0.2, "text": "a"},
    {"start": "soon", "text": "b"},
    7,
    {"start": "00:01:00,5", "text": "c"}]`);
  expect(rowsOf(transcript)).toEqual([
    [0.1, 0.3, 'a'],
    [60.5, 65.5, 'c'],
  ]);
  expect(warningsOf(transcript)).toEqual(['badTiming 3', 'skippedBlock 4']);
});

test.each([
  ['[\n{"text": "a"},\n{"text": b}\n]', 3],
  ['[\n{"text": "a"}\n{"text": "b"}]', 3],
  ['{"segments": [\n{"text": "a",}\n]}', 2],
  ['{"text":\n"cut off', 2],
  ["{\n'text': 1}", 2],
  ['{"a": []}\n\n{}', 3],
  ['Title\n[{"start": 0, "end": 1, "text": "a"}]', 1],
])('the damage in %j is on line %i', (source, line) => {
  expect(failureOf(source)).toMatchObject({ code: 'malformed', detail: `invalid JSON (line ${line})` });
});
