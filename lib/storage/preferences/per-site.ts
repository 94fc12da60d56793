import { covers } from '@/lib/core/urls/sites';
import { type PreferenceKey, type Preferences, SITE_KEYS, type SiteKey, type SiteSettings } from './declarations';

export function isSiteOff({ sitesOff }: Preferences, url: string): boolean {
  return sitesOff.some((site) => covers(site, url));
}

/** The entry that decides a setting at an address: that of the narrowest site which has it. */
export function entryFor({ sites }: Preferences, url: string, key: PreferenceKey): SiteSettings | undefined {
  return sites
    .filter((entry) => entry[key as SiteKey] !== undefined && covers(entry.site, url))
    .sort((a, b) => b.site.length - a.site.length)[0];
}

/** The preferences that hold on the page at an address. */
export function preferencesAt(preferences: Preferences, url: string): Preferences {
  const own = SITE_KEYS.map((key) => [key, entryFor(preferences, url, key)?.[key] ?? preferences[key]]);
  return { ...preferences, ...Object.fromEntries(own) };
}

/** The list with one site's settings changed. An undefined value follows the general setting again. */
export function withSite(sites: readonly SiteSettings[], changes: SiteSettings): SiteSettings[] {
  const isKnown = sites.some(({ site }) => site === changes.site);
  return isKnown
    ? sites.map((entry) => (entry.site === changes.site ? { ...entry, ...changes } : entry))
    : [...sites, changes];
}

/** What to store for a change made on the page at an address. It stays with the site if that has its own value. */
export function changeAt<Key extends PreferenceKey>(
  preferences: Preferences,
  url: string,
  key: Key,
  value: Preferences[Key],
): Partial<Preferences> {
  const entry = entryFor(preferences, url, key);
  return entry ? { sites: withSite(preferences.sites, { site: entry.site, [key]: value }) } : { [key]: value };
}
