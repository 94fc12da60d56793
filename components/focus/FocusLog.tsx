import { Download } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Absence } from '@/lib/focus/absences';
import { absencesAsCsv } from '@/lib/focus/csv';
import { t, uiLanguage } from '@/lib/i18n';
import { spokenTime } from '@/lib/timeline/format-time';
import { download } from '../common/download';
import './focus.css';

function AbsenceRow({ start, end, cause }: Absence): VNode {
  const language = uiLanguage();
  return (
    <tr>
      <td>{new Date(start).toLocaleTimeString(language)}</td>
      <td>{end === null ? t('focus.ongoing') : spokenTime(Math.round((end - start) / 1000), language)}</td>
      <td>{t(`focus.${cause}`)}</td>
    </tr>
  );
}

export function FocusLog({ absences }: { absences: readonly Absence[] }): VNode {
  return (
    <div class="view-body">
      <div class="focus-header">
        <p class="hint">{t('focus.about')}</p>
        <button
          type="button"
          class="button"
          onClick={() => download(t('focus.fileName'), 'text/csv', absencesAsCsv(absences))}
        >
          <Download aria-hidden="true" />
          {t('focus.export')}
        </button>
      </div>
      <table class="absences" aria-label={t('focus.absences')}>
        <thead>
          <tr>
            <th scope="col">{t('focus.left')}</th>
            <th scope="col">{t('focus.length')}</th>
            <th scope="col">{t('focus.cause')}</th>
          </tr>
        </thead>
        <tbody>
          {absences.map((absence) => (
            <AbsenceRow key={absence.start} {...absence} />
          ))}
        </tbody>
      </table>
      {absences.length === 0 && <p class="hint">{t('focus.none')}</p>}
    </div>
  );
}
