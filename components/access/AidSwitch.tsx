import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import type { AidSwitch as Name } from '@/lib/platform/actions/switches';
import { lackOf } from '@/lib/platform/actions/switches';
import { t } from '@/lib/platform/i18n/messages';
import { Switch } from '../settings/fields/Switch';

/** Switches an aid for all players, and says so if this one lacks what it needs. */
export function AidSwitch({ panel, name }: { panel: Panel; name: Name }): VNode {
  const { remote, programme } = panel;
  const isOn = remote.settings()[name];
  const lack = programme.isComplete.value ? lackOf(name, programme.parts.value) : undefined;
  return (
    <Switch
      label={t(`action.${name}`)}
      hint={isOn ? lack : undefined}
      isOn={isOn}
      onChange={(value) => remote.prefer(name, value)}
    />
  );
}
