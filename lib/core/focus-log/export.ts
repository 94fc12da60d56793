import { BYTE_ORDER_MARK, csvCell } from '@/lib/core/export/csv';
import { toJsonFile } from '@/lib/core/util/json';
import type { Absence, FocusRecords } from './model';

const HEADER = [
  'left',
  'returned',
  'seconds',
  'went_to',
  'ending',
  'site',
  'player',
  'unit',
  'page',
  'media_seconds',
  'time_zone',
];

/** A local date and time in a form that spreadsheets recognise. With ISO 8601's `T` and `Z` they treat it as text. */
function localTime(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}

/** In a locale with a decimal comma, spreadsheets expect that comma in numbers, and semicolons between the cells. */
export function absencesAsCsv(absences: readonly Absence[], locale: string): string {
  const hasDecimalComma = (1.5).toLocaleString(locale).includes(',');
  const number = (value: number | undefined): string =>
    value === undefined ? '' : value.toFixed(1).replace('.', hasDecimalComma ? ',' : '.');
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const rows = absences.map(({ start, end, ending, wentTo, site, player = '', unit = '', page = '', mediaTime }) => [
    localTime(start),
    ending === 'returned' ? localTime(end) : '',
    number(ending === 'ongoing' ? undefined : (end - start) / 1000),
    wentTo.join(' '),
    ending,
    ...[site, player, unit, page].map(csvCell),
    number(mediaTime),
    timeZone,
  ]);
  return BYTE_ORDER_MARK + [HEADER, ...rows].map((row) => `${row.join(hasDecimalComma ? ';' : ',')}\r\n`).join('');
}

export function focusLogAsJson({ absences, events }: FocusRecords): string {
  const iso = (time: number): string => new Date(time).toISOString();
  const log = {
    format: 'sidecue-focus-log',
    version: 1,
    absences: absences.map(({ start, end, ending, wentTo, site, player, unit, page, mediaTime, missed }) => ({
      left: iso(start),
      returned: ending === 'returned' ? iso(end) : null,
      seconds: ending === 'ongoing' ? null : (end - start) / 1000,
      ending,
      wentTo,
      site,
      player,
      unit,
      page,
      mediaTime,
      missed: missed.map(({ start: from, end: to }) => ({ start: from, end: to })),
    })),
    events: events.map(({ at, site, name }) => ({ time: iso(at), site, name })),
  };
  return toJsonFile(log);
}
