import { previewRecords } from './csv-records.ts';
import { isNumber } from './numbers.ts';

/** The delimiters that are tried, with their names. Of two that do equally well, the earlier wins. */
export const DELIMITERS = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'vertical bars'],
]);

/** The unit separator, which leaves the lines of a one-column file whole. */
const NO_DELIMITER = '\x1F';

/** The delimiter that splits the most records, and splits them most evenly. */
export function detectDelimiter(text: string): string {
  const [first = [], ...rest] = previewRecords(text, NO_DELIMITER);
  const isOneColumnOfNumbers = !/[,;\t|]/.test(first.join()) && rest.every(([cell = '']) => isNumber(cell.trim()));
  if (isOneColumnOfNumbers) return NO_DELIMITER;

  let best = { delimiter: NO_DELIMITER, score: 0 };
  for (const delimiter of DELIMITERS.keys()) {
    const score = scoreOf(previewRecords(text, delimiter).map((cells) => cells.length));
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

function scoreOf(widths: readonly number[]): number {
  const split = widths.filter((width) => width > 1);
  const start = widths.findIndex((width) => width > 1);
  // Below a title nearly all records are split. Otherwise these are stray commas in a single column.
  if (start === -1 || (start > 0 && (split.length < 2 || split.length < (widths.length - start) * 0.8))) return 0;
  const usual = commonest(split);
  const even = split.filter((width) => width === usual).length;
  const splitsAll = split.length === widths.length;
  return (split.length + even / 2) / widths.length + (splitsAll ? 0.5 : 0);
}

/** The number that occurs most often, and the largest of those that tie. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
