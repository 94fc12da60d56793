const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Returns the BCP 47 tag for what a file calls its language: `en_us`, `eng` and `english` all occur. */
export function languageTag(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  if (/^[a-z]{4,}$/i.test(name)) return tagOfEnglishName(name.toLowerCase());
  try {
    return Intl.getCanonicalLocales(name.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function tagOfEnglishName(name: string): string | undefined {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return languageTag(codes.find((code) => names.of(code)?.toLowerCase() === name));
}
