import Papa from 'papaparse';
import type { Column, Row, Value } from '../read/index.ts';

/** Without it, Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Spreadsheets skip leading space, and some take the full-width signs too. A plain negative number is no formula. */
const FORMULA_START = /^(?!-\d[\d.,]*$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Rows as CSV for a spreadsheet. Text that begins like a formula gets an apostrophe, so that it stays text. */
export function toCsv(rows: readonly Row[], columns: readonly Pick<Column, 'name'>[]): string {
  const names = columns.map((column) => column.name);
  const records = rows.map((row) => names.map((name) => toField(row[name] ?? null)));
  return `${BYTE_ORDER_MARK}${Papa.unparse([names, ...records], { escapeFormulae: FORMULA_START, quotes: hasDelimiter })}\r\n`;
}

function toField(value: Value): string | number | boolean | null {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
}

/** A spreadsheet that splits at semicolons or tabs would otherwise find a formula in the middle of a cell. */
function hasDelimiter(field: unknown): boolean {
  return typeof field === 'string' && /[;\t]/.test(field);
}
