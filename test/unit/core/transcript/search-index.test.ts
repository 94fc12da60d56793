import { expect, test } from 'vitest';
import { createSearch, findAll } from '@/lib/core/transcript/search';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { inSlices } from '@/lib/platform/scheduling';

test('a search that is cancelled leaves an index on which the next one finds everything', async () => {
  const cues = Array.from({ length: 1000 }, (_, start) => ({ start, end: start + 1, text: `Maß ${start}` }));
  const index = new SearchIndex(cues);
  findAll('x', index).next();
  const matches = await new Promise((resolve) =>
    inSlices(findAll('9 mass', index), resolve, new AbortController().signal),
  );
  expect(Array.from({ length: matches.length }, (_, at) => matches.at(at))).toEqual(createSearch(cues)('9 mass'));
  expect([matches.length, matches.countBefore(10)]).toEqual([99, { begun: 1, ended: 0 }]);
});
