import type { VNode } from 'preact';
import { type Absence, absenceLength } from '@/lib/core/focus-log/model';
import { coverage } from '@/lib/core/focus-log/summary';
import { joinSpans } from '@/lib/core/timeline/spans';
import { t } from '@/lib/platform/i18n/messages';
import { datedMomentLabel } from '../common/moments';

const BAR_COUNT = 100;
/** As a share of the full height. A minimum keeps a short absence in a long log visible. */
const MIN_BAR_HEIGHT = 0.15;

/** A chart from the first absence to the end of the last. Each bar's height is the share of its time spent away. */
export function Timeline({ absences, now }: { absences: readonly Absence[]; now: number }): VNode | null {
  const spans = absences.map((absence) => ({ start: absence.start, end: absence.start + absenceLength(absence, now) }));
  const [whole] = joinSpans(spans, Infinity);
  if (!whole) return null;
  const bars = coverage(spans, whole, BAR_COUNT).flatMap((share, x) =>
    share > 0 ? { x, height: Math.max(MIN_BAR_HEIGHT, share) } : [],
  );
  const from = datedMomentLabel(whole.start);
  const to = datedMomentLabel(whole.end);
  return (
    <div class="timeline" dir="ltr">
      <svg
        role="img"
        aria-label={t('focus.timeline', from, to)}
        viewBox={`0 0 ${BAR_COUNT} 1`}
        preserveAspectRatio="none"
      >
        {bars.map(({ x, height }) => (
          <rect key={x} x={x} y={1 - height} width={1} height={height} />
        ))}
      </svg>
      <span aria-hidden="true">{from}</span>
      <span aria-hidden="true">{to}</span>
    </div>
  );
}
