export const UI_LANGUAGES = ['en', 'de', 'fr', 'es', 'ja', 'ar'] as const;

export function canonicalLanguage(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** `en` for `eng`, as some services write it. */
export function shortLanguage(tag: string): string {
  return canonicalLanguage(tag) ?? tag;
}

export function primaryLanguage(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0] ?? '';
}

/** The name of a language in another, or undefined where the tag names none. */
export function languageName(tag: string, inLanguage: string): string | undefined {
  const canonical = canonicalLanguage(tag);
  if (!canonical) return undefined;
  try {
    return new Intl.DisplayNames(inLanguage, { type: 'language', fallback: 'none' }).of(canonical);
  } catch {
    // Tags with extensions or private parts are valid, yet have no display name.
    return undefined;
  }
}
