import { expect, test, vi } from 'vitest';
import { toRecord } from '@/lib/storage/preferences/declarations';
import { loadPreferences, preferences } from '@/lib/storage/preferences/live';
import { gate } from '@/test/doubles/recognisers/shared';

const storage = vi.hoisted(() => ({
  sync: { get: vi.fn(async () => ({})) },
  local: { get: vi.fn(async () => ({})) },
  onChanged: { addListener: vi.fn() },
}));

vi.mock('webextension-polyfill', () => ({ default: { storage } }));

const turnOfLoop = () => new Promise(setImmediate);

// A change may arrive while a page loads its storage for the first time.
test('a slow first load of the preferences does not undo a change that has come meanwhile', async () => {
  const response = gate();
  storage.local.get.mockImplementationOnce(() => response);
  const loading = loadPreferences();
  await turnOfLoop();
  storage.sync.get.mockResolvedValue({ theme: toRecord('theme', 'dark') });
  storage.onChanged.addListener.mock.lastCall[0]({ theme: {} });
  await turnOfLoop();
  response.open({});
  await loading;
  await turnOfLoop();
  expect(preferences.value.theme).toBe('dark');
});
