import type { VNode } from 'preact';
import { lackOf } from '@/lib/aids/actions/switches';
import type { AidSwitch as Name } from '@/lib/aids/programme';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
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
