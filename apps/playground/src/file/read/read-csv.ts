import { DELIMITERS, detectDelimiter } from './csv-delimiter.ts';
import { filledLength, findHeader } from './csv-header.ts';
import { parseRecords } from './csv-records.ts';
import { endsWithTotals } from './csv-totals.ts';
import { checkWidth, type Grid } from './grid.ts';
import type { OnProgress } from './types.ts';
import { counted, quoted } from './words.ts';

/** Excel's first line, which a later save may have quoted or padded with empty cells. */
const SEP_LINE = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i;

/** Finds the table in delimited text, and adds to `notes` what it detected and skipped. */
export function readCsv(text: string, notes: string[], onProgress: OnProgress): Grid {
  const body = text.replace(SEP_LINE, '');
  const declared = SEP_LINE.exec(text)?.[1];
  const delimiter = declared ?? detectDelimiter(body);
  if (DELIMITERS.has(delimiter)) notes.push(`Cells are separated by ${DELIMITERS.get(delimiter)}.`);

  const records = parseRecords(body, delimiter, onProgress);
  const { start, named } = findHeader(records);
  const first = records.cells[start] ?? [];
  if (start > 0) {
    const title = records.cells[0]?.filter((cell) => cell !== '').join(' ') ?? '';
    notes.push(`Skipped ${counted(start, 'row')} above the header on line ${records.lines[start]}: ${quoted(title)}.`);
  }
  if (!named) notes.push('The first row looks like data, so the columns are numbered.');
  const emptyRows = records.emptyRows - (declared === undefined ? 0 : 1);
  if (emptyRows > 0) notes.push(`Skipped ${counted(emptyRows, 'empty row')}.`);

  const rows: string[][] = [];
  const lines: number[] = [];
  const repeats: number[] = [];
  const long: number[] = [];
  const short: number[] = [];
  const used = new Set(first.flatMap((cell, column) => (cell === '' ? [] : [column])));
  const width = filledLength(first);

  for (let index = named ? start + 1 : start; index < records.cells.length; index++) {
    const cells = records.cells[index] ?? [];
    const line = records.lines[index] ?? 0;
    if (named && width > 1 && first.every((name, column) => name === cells[column])) {
      repeats.push(line);
      continue;
    }
    if (cells.length < width) short.push(line);
    if (filledLength(cells) > first.length) long.push(line);
    cells.forEach((cell, column) => cell !== '' && used.add(column));
    checkWidth(used.size, line);
    rows.push(cells);
    lines.push(line);
  }

  if (endsWithTotals(rows)) {
    notes.push(`Skipped the totals on line ${lines.pop()}.`);
    rows.pop();
  }

  const noteRows = (found: readonly number[], what: string): void => {
    if (found.length > 0) notes.push(`${what}: ${counted(found.length, 'row')}, first on line ${found[0]}.`);
  };
  noteRows(repeats, 'Skipped where the header repeats');
  noteRows(short, 'Fewer cells than the header, so the rest are blank');
  noteRows(long, 'More cells than the header, perhaps from a separator outside quotes');

  const kept = [...used].sort((a, b) => a - b);
  const gaps = Math.max(first.length, (kept.at(-1) ?? -1) + 1) - kept.length;
  if (gaps > 0) notes.push(`Skipped ${counted(gaps, 'empty column')}.`);
  const pick = (cells: readonly string[]): string[] => kept.map((column) => cells[column] ?? '');
  return {
    names: named ? pick(first) : kept.map((_, index) => `Column ${index + 1}`),
    rows: gaps > 0 ? rows.map(pick) : rows,
    lines,
  };
}
