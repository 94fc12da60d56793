import { describe, expect, test } from 'vitest';
import { AbsenceLog } from '@/lib/focus/absences';
import { absencesAsCsv } from '@/lib/focus/csv';
import { afterMessage } from '@/lib/verona/state';

const after = (...messages) => messages.reduce((state, message) => afterMessage(state, message, ['de-DE']), {});
const ready = (fields) => ({ type: 'vopReadyNotification', ...fields });
const changed = (fields) => ({ type: 'vopStateChangedNotification', ...fields });

describe('Verona state', () => {
  const metadata = {
    name: [
      { lang: 'en', value: 'Player' },
      { lang: 'de', value: 'Abspieler' },
    ],
    version: '1.2.3',
    specVersion: '6.0',
  };

  test.each([
    ['an object', { metadata }],
    ['JSON text', { metadata: JSON.stringify(metadata) }],
    ['spread into the message', { name: { de: 'Abspieler' }, version: '1.2.3', apiVersion: '6.0' }],
    ['beside an older apiVersion', { metadata, apiVersion: '4' }],
  ])('metadata may be %s', (_, fields) => {
    expect(after(ready(fields)).module).toEqual({
      type: 'player',
      name: 'Abspieler',
      version: '1.2.3',
      apiVersion: '6.0',
    });
  });

  test('what a report leaves out is unchanged, answers are not kept, and Ready starts afresh', () => {
    const reports = [
      changed({ playerState: { validPages: { 1: 'One' }, currentPage: 1 } }),
      changed({ unitState: { responseProgress: 'complete-and-valid', dataParts: { all: 'answer' } } }),
      changed({ playerState: 'nonsense', unitState: { responseProgress: 7 } }),
    ];
    expect(after(...reports)).toEqual({ pages: [{ id: '1', label: 'One' }], currentPage: '1', responses: 'complete' });
    expect(after(...reports, ready({ metadata })).pages).toBeUndefined();
  });
});

describe('absences', () => {
  const logOf = (observations) => {
    const log = new AbsenceLog();
    for (const [at, presence] of Object.entries(observations)) log.observe(presence, Number(at));
    return log;
  };

  test('neither a brief loss of focus nor the time before the first visit counts', () => {
    expect(logOf({ 0: 'hidden', 5000: 'present', 6000: 'unfocused', 6499: 'present' }).list(9000)).toEqual([]);
  });

  test('an absence is one row from leaving to coming back', () => {
    const log = logOf({
      0: 'present',
      1000: 'unfocused',
      1010: 'hidden',
      3000: 'unfocused',
      3500: 'present',
      4000: 'unfocused',
    });
    expect(absencesAsCsv(log.list(5000)).split('\r\n')).toEqual([
      'left,returned,seconds,cause',
      '1970-01-01T00:00:01.000Z,1970-01-01T00:00:03.500Z,2.5,hidden',
      '1970-01-01T00:00:04.000Z,,,unfocused',
      '',
    ]);
  });
});
