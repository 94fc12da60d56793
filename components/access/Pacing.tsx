import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { siteOf } from '@/lib/core/urls/sites';
import { t } from '@/lib/platform/i18n/messages';
import { isValueOf } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { entryFor, withSite } from '@/lib/storage/preferences/per-site';
import { ActionButton } from '../common/ActionButton';
import type { ControlProps } from '../controls/control-props';
import { Switch } from '../settings/fields/Switch';
import { FeatureToggle } from './FeatureToggle';

function SiteSpeed({ panel, player }: ControlProps): VNode | null {
  const tab = panel.tab.value;
  const [isPrivate, setIsPrivate] = useState(true);
  useEffect(() => void tab?.isPrivate.then(setIsPrivate), [tab]);
  const entry = entryFor(preferences.value, panel.actionTarget.url(), 'defaultSpeed');
  const site = entry?.site ?? siteOf(panel.actionTarget.url());
  if (!site || isPrivate) return null;
  const change = (isOwn: boolean): void => {
    const { rate } = player.state.clock;
    const speed = isValueOf('defaultSpeed', rate) ? rate : 1;
    void savePreferences({
      sites: withSite(preferences.value.sites, { site, defaultSpeed: isOwn ? speed : undefined }),
    });
  };
  return <Switch label={t('access.siteSpeed', site)} isOn={entry !== undefined} onChange={change} />;
}

export function Pacing({ panel, player }: ControlProps): VNode {
  return (
    <section>
      <h2>{t('settings.playback')}</h2>
      <FeatureToggle panel={panel} name="pauseAfterCue" />
      <SiteSpeed panel={panel} player={player} />
      <div class="button-row">
        <ActionButton panel={panel} action="repeatCue" />
      </div>
    </section>
  );
}
