import type { VNode } from 'preact';
import type { Span } from '@/lib/core/transcript/model';
import { percentAlong } from '@/lib/platform/actions/seekable-range';

/** More marks than this would run into each other, so none are drawn. */
const MAX_MARKS = 100;

/** Notches in the seek bar where chapters start. */
export function ChapterMarks({
  chapters,
  range: { start, end },
}: {
  chapters: readonly Span[];
  range: Span;
}): VNode | null {
  const starts = new Set(chapters.map((chapter) => chapter.start).filter((time) => time > start && time < end));
  if (starts.size > MAX_MARKS) return null;
  return (
    <>
      {[...starts].map((time) => (
        <span key={time} class="chapter-mark" style={{ left: `${percentAlong({ start, end }, time)}%` }} />
      ))}
    </>
  );
}
