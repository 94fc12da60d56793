import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import type { FeatureSwitch } from '@/lib/platform/actions/switches';
import { lackOf } from '@/lib/platform/actions/switches';
import { t } from '@/lib/platform/i18n/messages';
import { Switch } from '../settings/fields/Switch';

/** Switches an aid for all players, and says so if this one lacks what it needs. */
export function FeatureToggle({ panel, name }: { panel: Panel; name: FeatureSwitch }): VNode {
  const { actionTarget, trackSet } = panel;
  const isOn = actionTarget.settings()[name];
  const lack = trackSet.isComplete.value ? lackOf(name, trackSet.parts.value) : undefined;
  return (
    <Switch
      label={t(`action.${name}`)}
      hint={isOn ? lack : undefined}
      isOn={isOn}
      onChange={(value) => actionTarget.prefer(name, value)}
    />
  );
}
