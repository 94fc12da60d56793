import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Chapter } from '@/lib/core/tracks/chapters';
import { dig, labelOf, listOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import { richText } from './caption-list';

export function chaptersOfPlayerBar(playerBar: unknown): Chapter[] {
  const markerLists = listOf(dig(playerBar, 'multiMarkersPlayerBarRenderer', 'markersMap')).map((map) =>
    dig(map, 'value', 'chapters'),
  );
  const entries = [dig(playerBar, 'chapteredPlayerBarRenderer', 'chapters'), ...markerLists]
    .map(listOf)
    .find((list) => list.length > 0);
  return (entries ?? []).map((entry) => ({
    start: numberOf(dig(entry, 'chapterRenderer', 'timeRangeStartMillis'), 1000),
    title: richText(dig(entry, 'chapterRenderer', 'title')),
  }));
}

/** By YouTube's rule, a description has chapters if it lists three or more ascending times, starting at 0:00. */
export function chaptersOfDescription(description: unknown): Chapter[] {
  const chapters = stringOf(description)
    .split('\n')
    .flatMap((line) => {
      const [, time = '', title] = /^[\s([]*((?:\d+:)?\d+:\d\d)[\s)\]\-–—:|]+(\S.*)/.exec(line.slice(0, 400)) ?? [];
      const start = parseTypedTime(time);
      return start === undefined ? [] : { start, title: labelOf(title) };
    });
  const isAscending = chapters.every(({ start }, index) => start > (chapters[index - 1]?.start ?? -1));
  return chapters.length >= 3 && chapters[0]?.start === 0 && isAscending ? chapters : [];
}
