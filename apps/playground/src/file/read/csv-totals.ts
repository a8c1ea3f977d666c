import { READINGS } from './formats.ts';

const TOTAL = /^(?:grand total|totals?|sum|summe|gesamt|totale|totaal):?$/i;

/** Whether the last row is called a total and really is one: somebody may be called Total. */
export function endsWithTotals(rows: readonly (readonly string[])[]): boolean {
  const last = rows.at(-1) ?? [];
  if (rows.length < 3 || !TOTAL.test(last.find((cell) => cell !== '') ?? '')) return false;
  const above = rows.slice(0, -1);

  return last.some((cell, column) =>
    READINGS.number.some(({ parse }) => {
      const total = Number(parse(cell));
      if (!total) return false;
      const sum = above.reduce((sofar, row) => sofar + Number(parse(row[column] ?? '') ?? 0), 0);
      return Math.abs(sum - total) < 0.01;
    }),
  );
}
