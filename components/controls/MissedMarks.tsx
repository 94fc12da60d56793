import type { VNode } from 'preact';
import type { Span } from '@/lib/transcript/model';

/** Bands under the seek bar for what played while the user was away. */
export function MissedMarks({ missed, reach }: { missed: readonly Span[]; reach: Span }): VNode {
  const share = (time: number): number =>
    Math.max(0, Math.min(100, ((time - reach.start) / (reach.end - reach.start || 1)) * 100));
  return (
    <>
      {missed.map(({ start, end }) => (
        <span key={start} class="missed-mark" style={{ left: `${share(start)}%`, right: `${100 - share(end)}%` }} />
      ))}
    </>
  );
}
