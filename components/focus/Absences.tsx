import type { ComponentChildren, VNode } from 'preact';
import { type Absence, absenceLength } from '@/lib/core/focus-log/model';
import { summarize } from '@/lib/core/focus-log/summary';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { DataTable } from '../common/DataTable';
import { Figures } from '../common/Figures';
import { datedMomentLabel } from '../common/moments';
import { Timeline } from './Timeline';

const inWords = (milliseconds: number): string => spokenTime(Math.round(milliseconds / 1000), uiLanguage());

function withHint(text: string, hint: string | false): ComponentChildren {
  return (
    <>
      {text} {hint && <span class="hint">{hint}</span>}
    </>
  );
}

function cellsOf(absence: Absence, showsSite: boolean): ComponentChildren[] {
  const { start, ending, wentTo, site, player, unit, page, mediaTime } = absence;
  const context = [
    showsSite && site,
    player,
    unit,
    page && t('focus.onPage', page),
    mediaTime !== undefined && clockTime(mediaTime),
  ];
  return [
    datedMomentLabel(start),
    ending === 'ongoing'
      ? t('focus.ongoing')
      : withHint(inWords(absenceLength(absence, 0)), ending !== 'returned' && t(`ending.${ending}`)),
    withHint(
      wentTo.map((destination) => t(`destination.${destination}`)).join(' → ') || t('verona.unknown'),
      context.filter(Boolean).join(' · '),
    ),
  ];
}

export function Absences({ absences, showsSite }: { absences: readonly Absence[]; showsSite: boolean }): VNode {
  const now = Date.now();
  const { count, total, longest } = summarize(absences, now);
  return (
    <>
      <Figures
        items={[
          [t('focus.absences'), count.toLocaleString(uiLanguage())],
          [t('focus.total'), inWords(total)],
          [t('focus.longest'), inWords(longest)],
        ]}
      />
      <Timeline absences={absences} now={now} />
      <DataTable
        label={t('focus.absences')}
        headings={[t('focus.left'), t('focus.length'), t('focus.where')]}
        items={absences.toSorted((a, b) => b.start - a.start)}
        cellsOf={(absence) => cellsOf(absence, showsSite)}
      />
      {count === 0 && <p class="hint">{t('focus.none')}</p>}
    </>
  );
}
