import type { VNode } from 'preact';
import { USUAL_SPEEDS } from '@/lib/core/timeline/speeds';
import { siteOf } from '@/lib/core/urls/sites';
import { speedLabel, t } from '@/lib/platform/i18n/messages';
import type { SiteSettings } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { withSite } from '@/lib/storage/preferences/per-site';
import { Choice } from '../../common/Choice';
import { EntryForm } from '../fields/EntryForm';
import { ListField } from '../fields/ListField';

const SWITCHES = [
  ['captions', 'action.captions'],
  ['descriptions', 'action.descriptions'],
  ['readAloud', 'action.readAloud'],
  ['shortcuts', 'settings.shortcuts'],
  ['focusLog', 'views.focusLog'],
] as const;

const saveSites = (sites: SiteSettings[]): void => void savePreferences({ sites });

function overrideLabel(isOn: boolean | undefined): string {
  if (isOn === undefined) return t('choice.asEverywhere');
  return t(isOn ? 'choice.on' : 'choice.off');
}

function Site({ entry }: { entry: SiteSettings }): VNode {
  const { site } = entry;
  const change = (changes: Omit<SiteSettings, 'site'>): void =>
    saveSites(withSite(preferences.value.sites, { site, ...changes }));
  const remove = (): void => {
    document.getElementById('sites')?.focus();
    saveSites(preferences.value.sites.filter((other) => other.site !== site));
  };
  return (
    <fieldset class="site">
      <legend>{site}</legend>
      <Choice
        label={t('controls.speed')}
        value={entry.defaultSpeed}
        choices={[undefined, ...USUAL_SPEEDS]}
        labelOf={(speed) => (speed ? speedLabel(speed) : t('choice.asEverywhere'))}
        onChange={(defaultSpeed) => change({ defaultSpeed })}
      />
      {SWITCHES.map(([name, label]) => (
        <Choice
          key={name}
          label={t(label)}
          value={entry[name]}
          choices={[undefined, true, false]}
          labelOf={overrideLabel}
          onChange={(isOn) => change({ [name]: isOn })}
        />
      ))}
      <div class="button-row">
        <button type="button" class="button" onClick={remove}>
          {t('sites.remove', site)}
        </button>
      </div>
    </fieldset>
  );
}

export function Sites(): VNode {
  const { sites } = preferences.value;
  return (
    <>
      <EntryForm
        name="sites"
        parse={siteOf}
        onAdd={(added) => saveSites(added.reduce((all, site) => withSite(all, { site }), sites))}
      />
      {sites.map((entry) => (
        <Site key={entry.site} entry={entry} />
      ))}
      <ListField name="sitesOff" parse={siteOf} labelOf={(site) => site} />
    </>
  );
}
