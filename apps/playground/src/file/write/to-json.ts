import type { Row } from '../read/index.ts';

/** Rows as a JSON array, one row to a line. */
export function toJson(rows: readonly Row[]): string {
  return rows.length === 0 ? '[]\n' : `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`;
}
