import type { Absence } from './absences';

const HEADER = ['left', 'returned', 'seconds', 'cause'];

/** Times are ISO 8601. An absence that still lasts has no return and no length. */
export function absencesAsCsv(absences: readonly Absence[]): string {
  const rows = absences.map(({ start, end, cause }) => [
    new Date(start).toISOString(),
    end === null ? '' : new Date(end).toISOString(),
    end === null ? '' : ((end - start) / 1000).toFixed(1),
    cause,
  ]);
  return [HEADER, ...rows].map((row) => `${row.join(',')}\r\n`).join('');
}
