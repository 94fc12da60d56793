import { followDebugSetting } from '@/lib/platform/debug-setting';
import '@fontsource/atkinson-hyperlegible/latin-400.css';
import '@fontsource/atkinson-hyperlegible/latin-700.css';
// This import makes components render again when a signal that they read changes.
import '@preact/signals';
import { effect } from '@preact/signals-core';
import { render, type VNode } from 'preact';
import { fetchCatalogue, type MessageKey, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { followUiLanguage } from '@/lib/platform/i18n/ui-language';
import { loadPreferences, preferences } from '@/lib/storage/preferences/live';
import './base.css';
import './data.css';

/** Renders an extension page, and keeps its language and appearance in step with the preferences. */
export async function openPage(title: MessageKey, content: VNode): Promise<void> {
  followDebugSetting();
  await loadPreferences();
  await followUiLanguage(fetchCatalogue);
  const root = document.documentElement;
  effect(() => {
    const { theme, contrast, readingFont, textSize, lineSpacing, letterSpacing } = preferences.value;
    document.title = t(title);
    Object.assign(root, { lang: uiLanguage(), dir: t('extension.direction') });
    Object.assign(root.dataset, { theme, contrast, readingFont });
    root.style.setProperty('--text-scale', String(textSize / 100));
    root.style.setProperty('--line-spacing', String(lineSpacing));
    root.style.setProperty('--letter-spacing', `${letterSpacing}em`);
  });
  render(content, document.body);
}
