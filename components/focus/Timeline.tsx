import type { VNode } from 'preact';
import { type Absence, absenceLength } from '@/lib/core/focus-log/model';
import { coverage } from '@/lib/core/focus-log/summary';
import { joinSpans } from '@/lib/core/timeline/spans';
import { t } from '@/lib/platform/i18n/messages';
import { datedMoment } from '../common/moments';

const STEPS = 100;
/** So that a short absence in a long log can be seen. */
const LOWEST_BAR = 0.15;

/** From the first absence to the end of the last, with a bar for each step that is as high as its share of time away. */
export function Timeline({ absences, now }: { absences: readonly Absence[]; now: number }): VNode | null {
  const spans = absences.map((absence) => ({ start: absence.start, end: absence.start + absenceLength(absence, now) }));
  const [whole] = joinSpans(spans, Infinity);
  if (!whole) return null;
  const bars = coverage(spans, whole, STEPS).flatMap((share, x) =>
    share > 0 ? { x, height: Math.max(LOWEST_BAR, share) } : [],
  );
  const [from, to] = [datedMoment(whole.start), datedMoment(whole.end)];
  return (
    <div class="timeline" dir="ltr">
      <svg role="img" aria-label={t('focus.timeline', from, to)} viewBox={`0 0 ${STEPS} 1`} preserveAspectRatio="none">
        {bars.map(({ x, height }) => (
          <rect key={x} x={x} y={1 - height} width={1} height={height} />
        ))}
      </svg>
      <span aria-hidden="true">{from}</span>
      <span aria-hidden="true">{to}</span>
    </div>
  );
}
