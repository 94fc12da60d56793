import { expect, test } from 'vitest';
import { DEFAULTS } from '@/lib/storage/preferences/declarations';
import { changeAt, preferencesAt } from '@/lib/storage/preferences/per-site';

test('the narrowest site decides each setting, and a change made there stays there', () => {
  const sites = [
    { site: 'a.test', defaultSpeed: 2, captions: true },
    { site: 'x.a.test', defaultSpeed: 3 },
  ];
  const preferences = { ...DEFAULTS, sites };
  expect(preferencesAt(preferences, 'https://x.a.test')).toMatchObject({
    defaultSpeed: 3,
    captions: true,
    shortcuts: true,
  });
  expect(preferencesAt(preferences, 'https://b.test')).toEqual(preferences);
  expect(changeAt(preferences, 'https://x.a.test', 'captions', false)).toEqual({
    sites: [{ ...sites[0], captions: false }, sites[1]],
  });
  expect(changeAt(preferences, 'https://x.a.test', 'readAloud', true)).toEqual({ readAloud: true });
});
