export const UI_LANGUAGES = ['en', 'de', 'fr', 'es', 'ja', 'ar'] as const;

/** The canonical BCP 47 form of a language tag, or undefined if the tag is invalid. */
export function canonicalLanguage(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Returns `en` for `eng`, which some services write. An invalid tag is returned unchanged. */
export function shortLanguage(tag: string): string {
  return canonicalLanguage(tag) ?? tag;
}

/** Returns `pt` for `pt-BR`. */
export function primaryLanguage(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0] ?? '';
}

/** The name of a language in another language, or undefined if the tag has no name. */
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
