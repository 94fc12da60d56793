import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { packCues, unpackCues } from '@/lib/core/transcript/packed-cues';
import { createSearch, findAll } from '@/lib/core/transcript/search';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { inSlices } from '@/lib/platform/scheduling';
import { openingOf, parseHere } from '@/lib/session/parsing/parse-job';
import { numberedCues, vtt } from '../../harness/markup';

const PIECES = [
  '<00:00:01.500>',
  '<00:00:02.250>',
  '<00:00:09.000>',
  ' ',
  ' ',
  '\n',
  'tide',
  'é>',
  '\u200b',
  '<v A>',
  '<b>',
];
const payloads = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(''));
const SPAN = { start: 1, end: 3 };

test('a cue with only word times is read as it is with an empty tag after them', () => {
  fc.assert(
    fc.property(payloads, (text) => void expect(cueFrom(SPAN, text)).toEqual(cueFrom(SPAN, `${text}<c>`))),
    { seed: 1, numRuns: 5000 },
  );
});

test('the opening of a large file is its first cues, whole, and other formats have none', () => {
  const rows = numberedCues(10_000).map(([start, end, text]) => [start, end, `Çà ${text}`]);
  const bytes = Buffer.from(vtt(rows));
  const opening = openingOf(bytes, {});
  expect(opening.length).toBeGreaterThan(100);
  expect(opening).toEqual(parseHere(bytes, {}).cues.slice(0, opening.length));
  const json = JSON.stringify({ segments: rows.map(([start, end, text]) => ({ start, end, text })) });
  expect([openingOf(Buffer.from(json), {}), openingOf(bytes.subarray(0, 20_000), {})]).toEqual([undefined, undefined]);
});

test('packed cues come back as they were', () => {
  const doubtful = { ...SPAN, text: 'a', settings: 'line:0', words: [{ ...SPAN, text: 'a', isDoubtful: true }] };
  fc.assert(
    fc.property(fc.array(payloads), (texts) => {
      const cues = [...texts.flatMap((text) => cueFrom(SPAN, text) ?? []), doubtful, { ...SPAN, text: '', words: [] }];
      expect(unpackCues(structuredClone(packCues(cues)))).toStrictEqual(cues);
    }),
    { seed: 1 },
  );
});

test('a search that is given up leaves an index on which the next one finds everything', async () => {
  const cues = Array.from({ length: 1000 }, (_, start) => ({ start, end: start + 1, text: `Maß ${start}` }));
  const index = new SearchIndex(cues);
  findAll('x', index).next();
  const matches = await new Promise((resolve) =>
    inSlices(findAll('9 mass', index), resolve, new AbortController().signal),
  );
  expect(Array.from({ length: matches.length }, (_, at) => matches.at(at))).toEqual(createSearch(cues)('9 mass'));
  expect([matches.length, matches.countBefore(10)]).toEqual([99, { begun: 1, ended: 0 }]);
});
