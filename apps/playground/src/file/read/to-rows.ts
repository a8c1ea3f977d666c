import { READINGS, settleFormat } from './formats.ts';
import type { Cell, Column, Converted, Misfit, OnProgress, Row, Table, Value } from './types.ts';
import { asText, isFilled, parseBoolean, parseList } from './values.ts';

/** Gives `undefined` for a cell that does not fit. */
type Convert = (cell: Cell) => Value | undefined;

const PROGRESS_ROWS = 10_000;

/** Gives each cell its column's type. One that does not fit stays text, and is counted among the misfits. */
export function toRows(table: Table, columns: readonly Column[], onProgress?: OnProgress): Converted {
  const readers = columns.map((column) => {
    const index = table.names.indexOf(column.name);
    const misfit = { column: column.name, count: 0, example: '', line: 0 };
    return { name: column.name, index, convert: converterFor(column, table, index), misfit };
  });

  const rows = table.rows.map((cells, at) => {
    if (at % PROGRESS_ROWS === 0) onProgress?.(at / table.rows.length);
    const row: Row = {};
    for (const { name, index, convert, misfit } of readers) {
      const cell = cells[index] ?? null;
      let value = isFilled(cell) ? convert(cell) : null;
      if (value === undefined) {
        value = asText(cell);
        if (misfit.count++ === 0) Object.assign(misfit, { example: value, line: table.lines[at] });
      }
      row[name] = value;
    }
    return row;
  });

  onProgress?.(1);
  return { rows, misfits: readers.map(({ misfit }): Misfit => misfit).filter(({ count }) => count > 0) };
}

function converterFor({ name, type, format, question }: Column, table: Table, index: number): Convert {
  if (type === 'text') return asText;
  if (type === 'list') return parseList;
  if (type === 'boolean') return parseBoolean;

  const readings = READINGS[type];
  const readingOf = (wanted: unknown): (typeof readings)[number] | undefined =>
    readings.find((reading) => reading.format === wanted);
  const fromText =
    (parse: (text: string) => Value | undefined): Convert =>
    (cell) =>
      type === 'number' && typeof cell === 'number' ? cell : parse(asText(cell));

  const chosen = readingOf(format);
  if (chosen) return fromText(chosen.parse);
  if (readingOf(question?.choices[0]?.format)) return asText;

  // The person may have changed the type, and then nothing has been settled or asked for it.
  const settled = settleFormat(
    name,
    type,
    table.rows.map((row) => row[index]),
  );
  if (!settled.question) return fromText((readingOf(settled.format) ?? readings[0]).parse);
  return fromText((text) => {
    const [one, other] = readings.map(({ parse }) => parse(text));
    return one === undefined || other === undefined || one === other ? (one ?? other) : undefined;
  });
}
