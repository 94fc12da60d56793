import { t } from '@/lib/platform/i18n/messages';

/** Numbers the repeats of a name, so that options which would read the same can be told apart. */
export function numberRepeats(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? t('panel.repeatedName', name, count) : name;
  });
}
