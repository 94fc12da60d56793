import type { VNode } from 'preact';
import type { Span } from '@/lib/core/transcript/model';
import { percentAlong } from '@/lib/platform/actions/seekable-range';

interface Props {
  /** What played while the user was away, or the clip that plays. */
  kind: 'missed' | 'clip';
  spans: readonly Span[];
  reach: Span;
}

/** Bands along the seek bar. */
export function SpanMarks({ kind, spans, reach }: Props): VNode {
  return (
    <>
      {spans.map(({ start, end }) => (
        <span
          key={start}
          class={`${kind}-mark`}
          style={{ left: `${percentAlong(reach, start)}%`, right: `${100 - percentAlong(reach, end)}%` }}
        />
      ))}
    </>
  );
}
