import { expect, test, vi } from 'vitest';
import { fetchCatalogue, pickedCatalogue, t } from '@/lib/platform/i18n/messages';

// A browser in French, whose user has picked German.
vi.mock('webextension-polyfill', () => ({
  default: { runtime: { id: 'sidecue', getURL: (path) => path }, i18n: { getMessage: () => 'Français' } },
}));

const FILES = {
  '/_locales/en/messages.json': { controls_play: { message: 'Play' }, controls_pause: { message: 'Pause' } },
  '/_locales/de/messages.json': { controls_play: { message: 'Abspielen' } },
};
vi.stubGlobal('fetch', async (path) => Response.json(FILES[path]));

test('a message that the picked language lacks shows in English, whatever the browser’s language', async () => {
  pickedCatalogue.value = await fetchCatalogue('de');
  expect([t('controls.play'), t('controls.pause')]).toEqual(['Abspielen', 'Pause']);
});
