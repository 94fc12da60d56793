import type { ReadonlySignal } from '@preact/signals-core';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { siteOf } from '@/lib/core/urls/sites';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { isValueOf } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { entryFor, withSite } from '@/lib/storage/preferences/per-site';
import { ActionButton } from '../common/ActionButton';
import { Switch } from '../common/Switch';
import { FeatureToggle } from './FeatureToggle';

interface SiteSpeedProps {
  player: PlayerView;
  tab: ReadonlySignal<TabSession | undefined>;
  actionTarget: PanelActionTarget;
}

/** Saves the present speed as this site's default. It is hidden in a private tab, whose site must not be stored. */
function SiteSpeed({ player, tab, actionTarget }: SiteSpeedProps): VNode | null {
  const session = tab.value;
  const [isPrivate, setIsPrivate] = useState(true);
  useEffect(() => void session?.isPrivate.then(setIsPrivate), [session]);
  const entry = entryFor(preferences.value, actionTarget.url(), 'defaultSpeed');
  const site = entry?.site ?? siteOf(actionTarget.url());
  if (!site || isPrivate) return null;
  const change = (hasOwnSpeed: boolean): void => {
    const { rate } = player.state.clock;
    const speed = isValueOf('defaultSpeed', rate) ? rate : 1;
    void savePreferences({
      sites: withSite(preferences.value.sites, { site, defaultSpeed: hasOwnSpeed ? speed : undefined }),
    });
  };
  return <Switch label={t('access.siteSpeed', site)} isOn={entry !== undefined} onChange={change} />;
}

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  tab: ReadonlySignal<TabSession | undefined>;
  actionTarget: PanelActionTarget;
  trackSet: LiveTrackSet;
}

export function Pacing({ player, commands, tab, actionTarget, trackSet }: Props): VNode {
  return (
    <section>
      <h2>{t('settings.playback')}</h2>
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="pauseAfterCue" />
      <SiteSpeed player={player} tab={tab} actionTarget={actionTarget} />
      <div class="button-row">
        <ActionButton commands={commands} action="repeatCue" />
      </div>
    </section>
  );
}
