import { covers } from '@/lib/core/urls/sites';
import { type PreferenceKey, type Preferences, SITE_KEYS, type SiteKey, type SiteSettings } from './declarations';

export function isSiteOff({ sitesOff }: Preferences, url: string): boolean {
  return sitesOff.some((site) => covers(site, url));
}

/** The entry that decides a setting at a URL: that of the most specific site which overrides the setting. */
export function entryFor({ sites }: Preferences, url: string, key: PreferenceKey): SiteSettings | undefined {
  return sites
    .filter((entry) => entry[key as SiteKey] !== undefined && covers(entry.site, url))
    .sort((a, b) => b.site.length - a.site.length)[0];
}

/** The preferences, with the overrides of the URL's site applied. */
export function preferencesAt(preferences: Preferences, url: string): Preferences {
  const overrides = SITE_KEYS.map((key) => [key, entryFor(preferences, url, key)?.[key] ?? preferences[key]]);
  return { ...preferences, ...Object.fromEntries(overrides) };
}

/** Returns the list with one site's settings changed. An undefined value removes that override. */
export function withSite(sites: readonly SiteSettings[], changes: SiteSettings): SiteSettings[] {
  const isKnown = sites.some(({ site }) => site === changes.site);
  return isKnown
    ? sites.map((entry) => (entry.site === changes.site ? { ...entry, ...changes } : entry))
    : [...sites, changes];
}

/**
 * What to save for a change made on the page at a URL.
 * If the site overrides the setting, only the override changes.
 */
export function changeAt<Key extends PreferenceKey>(
  preferences: Preferences,
  url: string,
  key: Key,
  value: Preferences[Key],
): Partial<Preferences> {
  const entry = entryFor(preferences, url, key);
  return entry ? { sites: withSite(preferences.sites, { site: entry.site, [key]: value }) } : { [key]: value };
}
