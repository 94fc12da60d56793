/** Spreadsheets take a file without it for a legacy code page. */
export const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet runs a cell that starts with one of these as a formula, also inside quotes. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

export function csvCell(text: string): string {
  return `"${(FORMULA.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}
