import { expect, test } from 'vitest';
import { DEFAULTS, fromRecords, toRecord } from '@/lib/storage/preferences/declarations';

test('records of version 1 keep their keys and their meaning', () => {
  const values = {
    theme: 'dark',
    textSize: 130,
    seekStep: 5,
    defaultSpeed: 1.5,
    languages: ['de', 'pt-BR'],
    follow: false,
    layout: 'lines',
    timestamps: false,
    notes: true,
    sitesOff: ['example.org'],
  };
  const records = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { version: 1, value }]));
  expect(fromRecords(records)).toEqual({ ...DEFAULTS, ...values });
  expect(toRecord('theme', 'dark')).toEqual(records.theme);
});

test.each([null, 'fast', { version: 1, value: 99 }, { version: 1, value: '2' }, { version: 2, value: 2 }])(
  'the record %j reads as the default, and costs no other preference',
  (record) => {
    expect(fromRecords({ defaultSpeed: record, theme: { version: 1, value: 'dark' } })).toEqual({
      ...DEFAULTS,
      theme: 'dark',
    });
  },
);

test('a value out of range is not written', () => {
  expect(() => toRecord('seekStep', 0)).toThrow();
});
