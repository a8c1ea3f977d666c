import { parseDate } from './dates.ts';
import { parseNumber } from './numbers.ts';
import type { Cell, Column, Format } from './types.ts';
import { quoted } from './words.ts';

/** One of the two ways to write a number, or a date. */
interface Reading {
  readonly format: Format;
  readonly parse: (text: string) => number | string | undefined;
  readonly label: string;
}

/** The readings of each type that has two. */
export const READINGS: Readonly<Record<'number' | 'date', readonly [Reading, Reading]>> = {
  number: [
    { format: 'decimal-point', parse: (text) => parseNumber(text, 'decimal-point'), label: 'Decimal point' },
    { format: 'decimal-comma', parse: (text) => parseNumber(text, 'decimal-comma'), label: 'Decimal comma' },
  ],
  date: [
    { format: 'day-first', parse: (text) => parseDate(text, 'day-first'), label: 'Day first' },
    { format: 'month-first', parse: (text) => parseDate(text, 'month-first'), label: 'Month first' },
  ],
};

/**
 * The format that a column's cells decide on, or the question to ask where they do not, or contradict each other.
 * Neither is needed where both formats give the same values.
 */
export function settleFormat(
  name: string,
  type: 'number' | 'date',
  cells: Iterable<Cell | undefined>,
): Pick<Column, 'format' | 'question'> {
  const [first, second] = READINGS[type];
  let onlyFirst: string | undefined;
  let onlySecond: string | undefined;
  let ambiguous: string | undefined;
  const mayDiffer = type === 'number' ? /[.,]/ : /^(?!\d{4})/;

  for (const cell of cells) {
    if (typeof cell !== 'string' || !mayDiffer.test(cell)) continue;
    const one = first.parse(cell);
    const other = second.parse(cell);
    if (one === other) continue;
    if (other === undefined) onlyFirst ??= cell;
    else if (one === undefined) onlySecond ??= cell;
    else ambiguous ??= cell;
  }

  if (onlyFirst !== undefined && onlySecond !== undefined) {
    const text = `The column ${quoted(name)} has both ${quoted(onlyFirst)} and ${quoted(onlySecond)}. Which is its format?`;
    return { question: { text, choices: [choice(first, onlyFirst), choice(second, onlySecond)] } };
  }
  if (onlyFirst !== undefined) return { format: first.format };
  if (onlySecond !== undefined) return { format: second.format };
  if (ambiguous === undefined) return {};
  const text = `In the column ${quoted(name)}, what does ${quoted(ambiguous)} mean?`;
  return { question: { text, choices: [choice(first, ambiguous), choice(second, ambiguous)] } };
}

function choice({ format, parse, label }: Reading, example: string): { label: string; format: Format } {
  const value = parse(example);
  const shown =
    typeof value === 'string'
      ? new Date(value.slice(0, 10)).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })
      : value;
  return { label: `${label}: ${shown}`, format };
}
