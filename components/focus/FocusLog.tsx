import type { VNode } from 'preact';
import { urlOf } from '@/lib/core/util/untrusted';
import type { FocusSession } from '@/lib/pages/panel/focus-session';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { withSite } from '@/lib/storage/preferences/per-site';
import { Fold } from '../common/Fold';
import { LeavingChoices } from '../common/PreferenceFields';
import { Switch } from '../common/Switch';
import { FocusRecordsView } from './FocusRecordsView';

interface Props {
  player: PlayerView;
  focus: FocusSession;
  actionTarget: PanelActionTarget;
}

export function FocusLog({ player, focus, actionTarget }: Props): VNode {
  const site = urlOf(actionTarget.url())?.hostname ?? '';
  const fault = focus.stored.fault.value;
  const setRecording = (focusLog: boolean): void => {
    // In a private window the general preference is changed, so that the site's name is not stored.
    const isGeneral = focus.isPrivate.value || !site;
    void savePreferences(isGeneral ? { focusLog } : { sites: withSite(preferences.value.sites, { site, focusLog }) });
  };
  return (
    <div class="view-body">
      {!player.verona && (
        <Switch
          label={t(focus.isPrivate.value ? 'settings.focusLog' : 'focus.recordHere')}
          isOn={actionTarget.settings().focusLog}
          onChange={setRecording}
        />
      )}
      <p class={focus.isRecording.value ? 'hint recording' : 'hint'}>
        {t(focus.isRecording.value ? 'focus.about' : 'focus.off')} {focus.isPrivate.value && t('focus.private')}
      </p>
      {fault && <p class="field-error">{explain(fault)}</p>}
      <FocusRecordsView records={focus.records.value} site={site} onClear={() => focus.clear()} />
      <Fold title={t('focus.onLeaving')}>
        <LeavingChoices />
      </Fold>
    </div>
  );
}
