import { effect } from '@preact/signals';
import { t, uiLanguage } from '@/lib/i18n';
import { preferences } from '@/lib/storage/live-preferences';

/** Gives an extension page its language, and keeps its theme and text size in step with the preferences. */
export function applyAppearance(title: string): void {
  const root = document.documentElement;
  document.title = title;
  root.lang = uiLanguage();
  root.dir = t('extension.direction');
  effect(() => {
    root.dataset.theme = preferences.value.theme;
    root.style.setProperty('--text-scale', String(preferences.value.textSize / 100));
  });
}
