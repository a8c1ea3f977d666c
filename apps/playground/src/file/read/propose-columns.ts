import { isDate } from './dates.ts';
import { settleFormat } from './formats.ts';
import { isCode, isNumber, unitOf } from './numbers.ts';
import type { Cell, Column, ColumnRole, ColumnType, Table } from './types.ts';
import { asText, isFilled, isPlaceholder, parseBoolean, parseList, writtenList } from './values.ts';

const SAMPLE_CELLS = 2000;

/** The share of a column's cells that must fit a type. The others are reported when the rows are made. */
const FITTING = 0.8;

const MAX_FACET_VALUES = 250;
const MAX_FACET_LENGTH = 60;

/** Proposes a type and a role for each column, with a question where its cells can be read in two ways. */
export function proposeColumns(table: Table): Column[] {
  return table.names.map((name, index) => {
    const cells = table.rows.map((row) => row[index]).filter(isFilled);
    const sample = sampleOf(cells);
    const type = typeOf(cells, sample);
    const column = { name, type, role: roleOf(name, type, sample) };
    return type === 'number' || type === 'date' ? { ...column, ...settleFormat(name, type, cells) } : column;
  });
}

/** Cells from all over the column, at uneven steps, so that rows which repeat in a cycle cannot hide. */
function sampleOf(cells: readonly Cell[]): readonly Cell[] {
  if (cells.length <= SAMPLE_CELLS) return cells;
  const step = cells.length / SAMPLE_CELLS;
  return Array.from(
    { length: SAMPLE_CELLS },
    (_, at) => cells[Math.floor((at + ((at * Math.SQRT2) % 1)) * step)] ?? null,
  );
}

function typeOf(cells: readonly Cell[], sample: readonly Cell[]): ColumnType {
  if (cells.some((cell) => typeof cell === 'object')) return 'list';
  const texts = sample.map(asText).filter((text) => !isPlaceholder(text));
  if (texts.length === 0) return 'text';
  const mostly = (fits: (text: string) => boolean): boolean => texts.filter(fits).length >= texts.length * FITTING;

  if (mostly(isNumber) || sample.every((cell) => typeof cell === 'number')) {
    const mixesUnits = new Set(texts.filter(isNumber).map(unitOf).filter(isFilled)).size > 1;
    return mixesUnits || cells.some((cell) => typeof cell === 'string' && isCode(cell)) ? 'text' : 'number';
  }
  if (mostly(isDate)) return 'date';
  // A column of just "F" or "NO" is more likely a code than an answer.
  const hasBothAnswers = [true, false].every((answer) => texts.some((text) => parseBoolean(text) === answer));
  if (mostly((text) => (hasBothAnswers ? parseBoolean(text) !== undefined : /^(?:true|false)$/i.test(text))))
    return 'boolean';
  return mostly((text) => writtenList(text) !== undefined) || areTags(texts) ? 'list' : 'text';
}

/** Cells such as `red|blue`, made of a few short words that recur. */
function areTags(texts: readonly string[]): boolean {
  if (texts.filter((text) => /[|;]/.test(text)).length < texts.length / 4) return false;
  return isCategorical(texts.flatMap(parseList));
}

function isCategorical(cells: readonly Cell[]): boolean {
  const values = new Set(cells.map(asText));
  const areShort = [...values].every((value) => value.length <= MAX_FACET_LENGTH);
  return areShort && values.size <= Math.min(MAX_FACET_VALUES, cells.length * (cells.length < 50 ? 0.75 : 0.5));
}

function roleOf(name: string, type: ColumnType, sample: readonly Cell[]): ColumnRole {
  if (sample.length === 0) return 'none';
  if (type === 'boolean') return 'facet';
  if (type === 'date') return 'range';
  if (type === 'number') return /(?:^|[\s._-])id$/i.test(name) || /[a-z]I[dD]$/.test(name) ? 'none' : 'range';
  return isCategorical(type === 'list' ? sample.flatMap(parseList) : sample) ? 'facet' : 'search';
}
