import { t } from '@/lib/platform/i18n/messages';

/** Tells apart options that would read the same. */
export function numberRepeats(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? t('panel.repeatedName', name, count) : name;
  });
}
