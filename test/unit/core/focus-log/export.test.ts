import { expect, test } from 'vitest';
import { absencesAsCsv } from '@/lib/core/focus-log/export';

test('the CSV has no formula, and the separators of the user’s spreadsheet', () => {
  const start = new Date(2026, 0, 2, 3, 4, 5).getTime();
  const absence = {
    start,
    end: start + 2500,
    ending: 'returned',
    wentTo: ['tab'],
    site: 'a.test',
    player: '=cmd|"x"',
    unit: 'Größe; 1,2',
    mediaTime: 1,
  };
  const rowOf = (locale) =>
    absencesAsCsv([absence], locale)
      .split('\r\n')[1]
      .replace(/[,;][^,;]*$/, '');
  expect(absencesAsCsv([], 'en')).toBe(
    '\ufeffleft,returned,seconds,went_to,ending,site,player,unit,page,media_seconds,time_zone\r\n',
  );
  expect(rowOf('en')).toBe(
    '2026-01-02 03:04:05,2026-01-02 03:04:07,2.5,tab,returned,"a.test","\'=cmd|""x""","Größe; 1,2","",1.0',
  );
  expect(rowOf('de')).toBe(
    '2026-01-02 03:04:05;2026-01-02 03:04:07;2,5;tab;returned;"a.test";"\'=cmd|""x""";"Größe; 1,2";"";1,0',
  );
});
