import { expect, test } from 'vitest';
import { chaptersOfDescription } from '@/lib/services/youtube/chapters';

test('a description has chapters only if three or more times rise from 0:00', () => {
  const titles = (text) => chaptersOfDescription(text).map(({ start, title }) => `${start} ${title}`);
  expect(titles('0:00 One\n(1:05) Two\n1:02:03 - Three')).toEqual(['0 One', '65 Two', '3723 Three']);
  expect(
    ['0:00 One\n1:00 Two', '0:05 One\n1:00 Two\n2:00 Three', '0:00 One\n2:00 Two\n1:00 Three'].flatMap(titles),
  ).toEqual([]);
});
