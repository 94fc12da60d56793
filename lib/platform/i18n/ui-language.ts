import { computed, effect } from '@preact/signals-core';
import { swallow } from '@/lib/core/util/log';
import type { Catalogue } from '@/lib/protocol/runtime-messages';
import { preferences } from '@/lib/storage/preferences/live';
import { pickedCatalogue } from './messages';

let following: Promise<void> | undefined;

/** Keeps the messages in the language that the user has picked. Resolves once the first catalogue is in place. */
export function followUiLanguage(load: (language: string) => Promise<Catalogue | undefined>): Promise<void> {
  following ??= new Promise((resolve) => {
    const picked = computed(() => preferences.value.uiLanguage);
    const switchTo = async (language: string): Promise<void> => {
      const catalogue = language ? await load(language).catch(swallow()) : undefined;
      if (language === picked.peek()) pickedCatalogue.value = catalogue;
      resolve();
    };
    effect(() => void switchTo(picked.value));
  });
  return following;
}
