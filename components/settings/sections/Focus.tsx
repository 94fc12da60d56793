import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { siteOf } from '@/lib/core/urls/sites';
import { StoredLog } from '@/lib/pages/focus-log/stored-log';
import { t } from '@/lib/platform/i18n/messages';
import { clearFocusLog } from '@/lib/storage/focus-log';
import { ChoiceField } from '../../common/Choice';
import { Fold } from '../../common/Fold';
import { LeavingChoices } from '../../common/PreferenceFields';
import { SwitchField } from '../../common/Switch';
import { unitLabel } from '../../common/unit-labels';
import { FocusRecordsView } from '../../focus/FocusRecordsView';
import { ListField } from '../fields/ListField';

function WholeLog(): VNode {
  const log = useMemo(() => new StoredLog(), []);
  return <FocusRecordsView records={log.records.value} onClear={clearFocusLog} />;
}

export function Focus(): VNode {
  return (
    <>
      <p class="hint">{t('focus.personal')}</p>
      <SwitchField name="focusLogVerona" />
      <SwitchField name="focusLog" />
      <ChoiceField
        name="shortestAbsence"
        choices={[100, 250, 500, 1000, 2000, 5000]}
        labelOf={(milliseconds) => unitLabel(milliseconds / 1000, 'second')}
      />
      <ChoiceField name="focusRetention" choices={[1, 7, 30, 90, 365]} labelOf={(days) => unitLabel(days, 'day')} />
      <LeavingChoices />
      <Fold title={t('focus.showLog')}>
        <WholeLog />
      </Fold>
      <ListField name="veronaControl" parse={siteOf} labelOf={(site) => site} />
    </>
  );
}
