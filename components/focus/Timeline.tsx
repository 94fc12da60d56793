import type { VNode } from 'preact';
import { type Absence, lengthOf } from '@/lib/focus/model';
import { joinSpans } from '@/lib/focus/summary';
import { t } from '@/lib/i18n';
import { datedMoment } from '../common/moments';

/** Absences closer than one of this many steps are drawn as one. */
const STEPS = 300;

/** From the first absence to the end of the last, with the time away filled in. */
export function Timeline({ absences, now }: { absences: readonly Absence[]; now: number }): VNode | null {
  const spans = absences.map((absence) => ({ start: absence.start, end: absence.start + lengthOf(absence, now) }));
  const [whole] = joinSpans(spans, Infinity);
  if (!whole) return null;
  const step = Math.max(1, whole.end - whole.start) / STEPS;
  const [from, to] = [datedMoment(whole.start), datedMoment(whole.end)];
  return (
    <div class="timeline" dir="ltr">
      <svg
        role="img"
        aria-label={t('focus.timeline', from, to)}
        viewBox={`0 0 ${STEPS + 1} 10`}
        preserveAspectRatio="none"
      >
        {joinSpans(spans, step).map(({ start, end }) => (
          <rect key={start} x={(start - whole.start) / step} width={Math.max(1, (end - start) / step)} height={10} />
        ))}
      </svg>
      <span aria-hidden="true">{from}</span>
      <span aria-hidden="true">{to}</span>
    </div>
  );
}
