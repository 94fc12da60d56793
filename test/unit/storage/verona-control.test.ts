import { beforeEach, expect, test, vi } from 'vitest';
import { allowsControl, setControl } from '@/lib/storage/verona-control';

const areas = vi.hoisted(() => ({}));

vi.mock('webextension-polyfill', () => {
  const area = (name) => ({
    // Firefox refuses to read a policy that is not there.
    get: async (keys) => Object.fromEntries(Object.entries(areas[name]).filter(([key]) => [keys].flat().includes(key))),
    set: async (records) => void Object.assign(areas[name], records),
  });
  return {
    default: { storage: Object.fromEntries(['sync', 'local', 'session', 'managed'].map((name) => [name, area(name)])) },
  };
});

beforeEach(() => void Object.assign(areas, { sync: {}, local: {}, session: {}, managed: undefined }));

const TAB = { tabId: 1, url: 'https://studio.test/unit', isPrivate: false };

test('permission holds for the exact host, on this device, and not against a policy', async () => {
  await setControl(TAB, true);
  expect([
    await allowsControl(TAB),
    await allowsControl({ ...TAB, url: 'https://exam.studio.test' }),
    areas.sync,
  ]).toEqual([true, false, {}]);
  areas.managed = { observeOnly: true };
  expect(await allowsControl(TAB)).toBe(false);
});

test('permission given in a private window is for that tab, and is not stored', async () => {
  const tab = { ...TAB, isPrivate: true };
  await setControl(tab, true);
  expect([
    await allowsControl(tab),
    await allowsControl({ ...tab, tabId: 2 }),
    await allowsControl(TAB),
    areas.local,
  ]).toEqual([true, false, false, {}]);
});
