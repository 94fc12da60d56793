/** Without this mark, spreadsheets assume a legacy code page. */
export const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet runs a cell that starts with one of these characters as a formula, even inside quotes. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

export function csvCell(text: string): string {
  const safe = FORMULA.test(text) ? `'${text}` : text;
  return `"${safe.replaceAll('"', '""')}"`;
}
