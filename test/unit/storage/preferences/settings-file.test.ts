import { expect, test } from 'vitest';
import { DEFAULTS } from '@/lib/storage/preferences/declarations';
import { readSettingsFile, writeSettingsFile } from '@/lib/storage/preferences/settings-file';

const read = (text) => readSettingsFile(new Blob([text]));
const fileWith = (settings, more = {}) => JSON.stringify({ format: 'sidecue-settings', version: 1, settings, ...more });

test('exported settings read back, with a BOM too, and a file of version 1 needs only some of them', async () => {
  const settings = {
    ...DEFAULTS,
    volume: 0.5,
    sites: [{ site: 'a.test', captions: true }],
    shortcutKeys: { mute: '' },
  };
  expect(await read(`\ufeff${writeSettingsFile(settings)}`)).toEqual({
    ...settings,
    veronaControl: undefined,
    debugLog: undefined,
  });
  expect(await read(fileWith({ theme: 'dark', veronaControl: ['a.test'] }))).toEqual({
    ...DEFAULTS,
    theme: 'dark',
    veronaControl: undefined,
    debugLog: undefined,
  });
});

test.each([
  ['', 'empty', ''],
  ['{"format":', 'notJson', ''],
  ['[]', 'notSettings', ''],
  [fileWith([]), 'notSettings', ''],
  [fileWith({}, { version: 2 }), 'newerSettings', ''],
  [fileWith({ colour: 1 }), 'unknownSetting', 'colour'],
  [fileWith({ captionColor: 'red; top: 0' }), 'badSetting', 'captionColor: "red; top: 0"'],
  [
    fileWith({ sites: [{ site: 'a.test', defaultSpeed: 9 }] }),
    'badSetting',
    'sites: [{"site":"a.test","defaultSpeed":9}]',
  ],
])('the file %s is refused as %s', async (text, code, detail) => {
  await expect(read(text)).rejects.toMatchObject({ code, detail });
});
