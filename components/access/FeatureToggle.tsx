import type { VNode } from 'preact';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import type { FeatureSwitch } from '@/lib/platform/actions/switches';
import { whyFeatureUnavailable } from '@/lib/platform/actions/switches';
import { t } from '@/lib/platform/i18n/messages';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { Switch } from '../common/Switch';

interface Props {
  actionTarget: PanelActionTarget;
  trackSet: LiveTrackSet;
  name: FeatureSwitch;
}

/** Switches a feature for all players. A hint says if the chosen player lacks a track that the feature needs. */
export function FeatureToggle({ actionTarget, trackSet, name }: Props): VNode {
  const isOn = actionTarget.settings()[name];
  const lack = trackSet.isComplete.value ? whyFeatureUnavailable(name, trackSet.parts.value) : undefined;
  return (
    <Switch
      label={t(`action.${name}`)}
      hint={isOn ? lack : undefined}
      isOn={isOn}
      onChange={(value) => actionTarget.prefer(name, value)}
    />
  );
}
