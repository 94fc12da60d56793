import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { siteOf } from '@/lib/core/urls/sites';
import { StoredLog } from '@/lib/pages/focus-log/stored-log';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { clearFocusLog } from '@/lib/storage/focus-log';
import { Fold } from '../../common/Fold';
import { FocusRecordsView } from '../../focus/FocusRecordsView';
import { ChoiceField } from '../fields/Choice';
import { ListField } from '../fields/ListField';
import { SwitchField } from '../fields/Switch';

const inUnit = (value: number, unit: string): string =>
  value.toLocaleString(uiLanguage(), { style: 'unit', unit, unitDisplay: 'long' });

export function LeavingChoices(): VNode {
  return (
    <>
      <SwitchField name="pauseOnLeave" hint={t('settings.pauseOnLeaveHint')} />
      <ChoiceField
        name="rewindOnReturn"
        choices={[0, 2, 3, 5, 10]}
        labelOf={(seconds) => (seconds ? inUnit(seconds, 'second') : t('choice.off'))}
      />
      <SwitchField name="warnOnReturn" />
    </>
  );
}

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
        labelOf={(length) => inUnit(length / 1000, 'second')}
      />
      <ChoiceField name="focusRetention" choices={[1, 7, 30, 90, 365]} labelOf={(days) => inUnit(days, 'day')} />
      <LeavingChoices />
      <Fold title={t('focus.showLog')}>
        <WholeLog />
      </Fold>
      <ListField name="veronaControl" parse={siteOf} labelOf={(site) => site} />
    </>
  );
}
