import { commonest } from './csv-delimiter.ts';
import type { Records } from './csv-records.ts';
import { isDate } from './dates.ts';
import { isNumber } from './numbers.ts';
import { isPlaceholder } from './values.ts';

const SAMPLE_RECORDS = 100;

/** The first record after any title, and whether that record names the columns or is already data. */
export function findHeader({ cells, lines }: Records): { start: number; named: boolean } {
  const sample = cells.slice(0, SAMPLE_RECORDS);
  const margin = Math.min(...sample.map((record) => record.findIndex((cell) => cell !== '')));
  const extents = sample.map((record) => filledLength(record) - margin);
  const width = Math.max(commonest(extents), [...extents].sort((a, b) => b - a)[1] ?? 0);

  const isTitle = (record: readonly string[], index: number): boolean => {
    const filled = record.filter((cell) => cell !== '');
    const extent = extents[index] ?? 0;
    if (/^#\s*\S/.test(filled[0] ?? '') && extent !== width && record.length !== sample.at(-1)?.length) return true;
    if (groupsColumns(filled.length, sample[index + 1] ?? [], sample[index + 2] ?? [])) return true;
    if (extent >= width) return filled.length === 1 && width > 2;
    const standsApart = (lines[index + 1] ?? 0) > (lines[index] ?? 0) + 1 && record.length < width;
    return (
      filled.length === 1 ||
      standsApart ||
      filled.some((cell) => cell.endsWith(':') || kindOf(cell) !== 'text') ||
      (filled.length <= width / 2 && record.length < width)
    );
  };

  const start = Math.max(
    0,
    sample.findIndex((record, index) => !isTitle(record, index)),
  );
  if (!isData(sample[start] ?? [], sample[start + 1] ?? [])) return { start, named: true };
  // What stands right above the data is its header, however few of the columns it names.
  return start > 0 ? { start: start - 1, named: true } : { start, named: false };
}

/** The length of a record without the empty cells at its end. */
export function filledLength(record: readonly string[]): number {
  let length = record.length;
  while (record[length - 1] === '') length--;
  return length;
}

/** Merged cells above the header leave a few names over a full row of names, with numbers or dates below that. */
function groupsColumns(groups: number, next: readonly string[], below: readonly string[]): boolean {
  const names = next.filter((cell) => cell !== '');
  return (
    groups <= names.length * 0.6 &&
    names.every((cell) => kindOf(cell) === 'text' && !isPlaceholder(cell)) &&
    below.some((cell, index) => next[index] && kindOf(cell) !== 'text')
  );
}

/** A header has words above numbers or dates. Years do not count against it, as they often head columns. */
function isData(record: readonly string[], next: readonly string[]): boolean {
  const pairs = record
    .map((cell, index) => ({ cell, kind: kindOf(cell), below: kindOf(next[index] ?? '') }))
    .filter(({ cell, below }) => cell !== '' && below !== 'text');
  return pairs.every(({ kind, below }) => kind === below) && pairs.some(({ cell }) => !/^(?:19|20)\d\d$/.test(cell));
}

function kindOf(cell: string): 'number' | 'date' | 'text' {
  if (isNumber(cell)) return 'number';
  return isDate(cell) ? 'date' : 'text';
}
