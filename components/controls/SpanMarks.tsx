import type { VNode } from 'preact';
import type { Span } from '@/lib/core/transcript/model';
import { percentAlong } from '@/lib/platform/actions/seekable-range';

interface Props {
  /** The spans that played while the user was away, or the clip that is playing. */
  kind: 'missed' | 'clip';
  spans: readonly Span[];
  range: Span;
}

/** Bands along the seek bar. */
export function SpanMarks({ kind, spans, range }: Props): VNode {
  return (
    <>
      {spans.map(({ start, end }) => (
        <span
          key={start}
          class={`${kind}-mark`}
          style={{ left: `${percentAlong(range, start)}%`, right: `${100 - percentAlong(range, end)}%` }}
        />
      ))}
    </>
  );
}
