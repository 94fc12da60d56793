import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { absencesAsCsv, focusLogAsJson } from '@/lib/core/focus-log/export';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { t } from '@/lib/platform/i18n/messages';
import { Choice } from '../common/Choice';
import { Confirm } from '../common/Confirm';
import { DataTable } from '../common/DataTable';
import { download } from '../common/download';
import { Fold } from '../common/Fold';
import { momentLabel } from '../common/moments';
import { useOutcome } from '../common/use-outcome';
import { Absences } from './Absences';
import './focus.css';

type Scope = 'siteToday' | 'site' | 'today' | 'all';

interface Props {
  records: FocusRecords;
  /** The site of the panel's tab. The options page has none. */
  site?: string;
  onClear(): Promise<void>;
}

function Records({ records, site, onClear }: Props): VNode {
  const scopes: Scope[] = site === undefined ? ['today', 'all'] : ['siteToday', 'site', 'all'];
  const [scope, setScope] = useState<Scope>(site === undefined ? 'all' : 'site');
  const [attempt, outcome] = useOutcome();
  const isTodayOnly = scope === 'today' || scope === 'siteToday';
  const isSiteOnly = scope === 'site' || scope === 'siteToday';
  const since = isTodayOnly ? new Date().setHours(0, 0, 0, 0) : 0;
  const isOfSite = (record: { site: string }): boolean => !isSiteOnly || record.site === site;
  const absences = records.absences.filter((absence) => isOfSite(absence) && absence.end >= since);
  const events = records.events.filter((event) => isOfSite(event) && event.at >= since);
  const fileName = t('focus.fileName');
  return (
    <>
      <Choice<Scope>
        label={t('inspector.show')}
        value={scope}
        choices={scopes}
        labelOf={(choice) => t(`scope.${choice}`)}
        onChange={setScope}
      />
      <div class="button-row">
        <button
          type="button"
          class="button"
          onClick={() => download(fileName, 'text/csv', absencesAsCsv(absences, navigator.language))}
        >
          {t('focus.export')}
        </button>
        <button
          type="button"
          class="button"
          onClick={() =>
            download(fileName.replace(/csv$/, 'json'), 'application/json', focusLogAsJson({ absences, events }))
          }
        >
          {t('focus.exportJson')}
        </button>
      </div>
      <Absences absences={absences} showsSite={!isSiteOnly} />
      <Fold title={t('focus.rawEvents')}>
        <DataTable
          label={t('focus.rawEvents')}
          headings={[t('focus.time'), t('focus.event')]}
          items={events.toSorted((a, b) => b.at - a.at)}
          cellsOf={({ at, name: event }) => [
            `${momentLabel(at, 'day')} ${momentLabel(at, 'exact')}`,
            t(`rawEvent.${event}`),
          ]}
        />
      </Fold>
      <div>
        <Confirm
          label={t('focus.clear')}
          confirmation={t('focus.confirmClear')}
          onConfirm={() => attempt(onClear, t('focus.cleared'))}
        />
        {outcome}
      </div>
    </>
  );
}

/** Renders again only when the records or the site change, however often the player's state changes. */
export function FocusRecordsView({ records, site, onClear }: Props): VNode {
  return useMemo(() => <Records records={records} site={site} onClear={onClear} />, [records, site]);
}
