import { expect, test } from 'vitest';
import { stitch } from '@/lib/core/streams/batches';
import { LIMITS } from '@/lib/core/util/limits';
import { rowsOf } from './site';

const no = (start: number, end: number, speaker?: string) => ({ start, end, text: 'No.', speaker });

test.each([
  ['repeated whole', [[no(1, 5)], [no(1, 5)], [no(1, 5)]], [no(1, 5)]],
  ['cut at the borders', [[no(1, 2)], [no(2, 4)], [no(4.03, 5)]], [no(1, 5)]],
  ['repeated from the border on', [[no(1, 5)], [no(2, 5)]], [no(1, 5)]],
  ['said twice in one batch', [[no(1, 2), no(2, 3)]], [no(1, 2), no(2, 3)]],
  ['said twice and repeated', [[no(1, 3)], [no(1, 3), no(3, 5)], [no(3, 5)]], [no(1, 3), no(3, 5)]],
  ['said again after a pause', [[no(1, 2)], [no(2.5, 3)]], [no(1, 2), no(2.5, 3)]],
  ['said by two people', [[no(1, 2, 'Ada')], [no(2, 3, 'Bo')]], [no(1, 2), no(2, 3)]],
])('a line %s', (_, batches, cues) => {
  expect(rowsOf(stitch(batches))).toEqual(rowsOf(cues));
});

test('the limit on cues holds for all batches together', () => {
  const batches = Array.from({ length: LIMITS.cues + 1 }, (_, index) => [no(index, index + 0.5)]);
  expect(() => stitch(batches)).toThrow('tooManyCues');
});
