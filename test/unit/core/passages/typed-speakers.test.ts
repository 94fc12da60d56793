import { expect, test } from 'vitest';
import { withTypedSpeakers } from '@/lib/core/passages/typed-speakers';

test('typed names become speakers where nearly every cue has one, as in Zoom’s files', () => {
  const read = (...texts) =>
    withTypedSpeakers(texts.map((text) => ({ start: 0, end: 1, text }))).map(({ speaker, text }) => [speaker, text]);
  expect(read('Host: Hello.', 'Guest: So: hello.')).toEqual([
    ['Host', 'Hello.'],
    ['Guest', 'So: hello.'],
  ]);
  expect(read('Note: one.', 'Note: two.', 'Three.').map(([speaker]) => speaker)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
