import type { VNode } from 'preact';
import type { Span } from '@/lib/core/transcript/model';
import type { Search } from '@/lib/pages/panel/search';
import { percentAlong } from '@/lib/platform/actions/seekable-range';

const MAX_MARKS = 100;

/** Ticks on the seek bar where the search has matches. */
export function SearchMarks({ search, range: { start, end } }: { search: Search; range: Span }): VNode | null {
  if (end <= start || !search.isActive.value) return null;
  const times = search.times((end - start) / MAX_MARKS, end).filter((time) => time >= start);
  return (
    <>
      {times.map((time) => (
        <span key={time} class="search-mark" style={{ left: `${percentAlong({ start, end }, time)}%` }} />
      ))}
    </>
  );
}
