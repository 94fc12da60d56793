import { expect, test } from 'vitest';
import { passagesOf } from '@/lib/core/passages/passages';

test('passages cover every cue once, and none grows without end', () => {
  const cues = Array.from({ length: 1000 }, (_, index) => ({
    start: index,
    end: index + 1,
    text: 'no full stop here',
  }));
  const passages = passagesOf(cues, [{ kind: 'note', at: 5000, text: 'Last' }], true);
  expect(passages.flatMap(({ from, to }) => cues.slice(from, to))).toEqual(cues);
  expect(Math.max(...passages.map(({ from, to }) => to - from))).toBeLessThanOrEqual(14);
  expect(passages.at(-1).after).toHaveLength(1);
});
