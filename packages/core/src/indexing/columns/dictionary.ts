import { isDate } from '../../base/values.ts';
import { lowerBound, sortedDistinct } from '../sorted.ts';
import { FEW_ROWS, inSlices, type Steps } from '../steps.ts';

/**
 * The distinct values of a column, each with a code: first the numbers in rising order, so that a range of numbers is
 * a range of codes, then the strings, then the rest (dates, booleans, bigints, `NaN`, null and missing).
 */
export interface Dictionary {
  readonly numbers: Float64Array;
  /** Each string's place among the strings. */
  readonly strings: ReadonlyMap<string, number>;
  /** The strings, then the rest. */
  readonly others: readonly unknown[];
}

const isOrderedNumber = (value: unknown): value is number => typeof value === 'number' && !Number.isNaN(value);

export const codeCount = ({ numbers, others }: Dictionary): number => numbers.length + others.length;

export const valueOfCode = ({ numbers, others }: Dictionary, code: number): unknown =>
  code < numbers.length ? numbers[code] : others[code - numbers.length];

function distinctNumbers(values: readonly unknown[]): Float64Array {
  const numbers = new Float64Array(values.length);
  let size = 0;
  for (const value of values) {
    if (!isOrderedNumber(value)) continue;
    numbers[size] = value;
    size += 1;
  }
  return sortedDistinct(numbers.subarray(0, size));
}

/** The dictionary of some values, and the code of each. Dates of one instant share a code. */
export function* encode(values: readonly unknown[]): Steps<{ dictionary: Dictionary; codes: Uint32Array }> {
  const numbers = distinctNumbers(values);
  if (numbers.length > FEW_ROWS) yield;
  const strings = new Map<string, number>();
  const others: unknown[] = [];
  const codes = new Uint32Array(values.length);
  const codeIn = <Key>(places: Map<Key, number>, key: Key, value: unknown): number => {
    let place = places.get(key);
    if (place === undefined) {
      place = others.length;
      others.push(value);
      places.set(key, place);
    }
    return numbers.length + place;
  };

  const later: number[] = [];
  yield* inSlices(values.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const value = values[at];
      if (isOrderedNumber(value)) codes[at] = lowerBound(numbers, value);
      else if (typeof value === 'string') codes[at] = codeIn(strings, value, value);
      else later.push(at);
    }
  });
  const dates = new Map<number, number>();
  const rest = new Map<unknown, number>();
  yield* inSlices(later.length, (from, to) => {
    for (const at of later.slice(from, to)) {
      const value = values[at];
      codes[at] = isDate(value) ? codeIn(dates, value.getTime(), value) : codeIn(rest, value, value);
    }
  });
  return { dictionary: { numbers, strings, others }, codes };
}
