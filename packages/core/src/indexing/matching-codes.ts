import { operatorTest } from '../evaluate/predicate.ts';
import type { Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { DAY } from '../expression/time-zone.ts';
import { isObject, isString } from '../expression/values.ts';
import { codeCount, valueOfCode, type Dictionary } from './dictionary.ts';
import { placeOf } from './sorted.ts';
import { roughDateRange, timelineOf } from './timeline.ts';

/** Receives the codes from `from` up to `to`. */
export type AcceptCodes = (from: number, to: number) => void;

/** More than time zones and whole days can move a date and an operand apart, together. */
const DATE_MARGIN = 4 * DAY;

/** The operators that no number passes, where a column's many numbers need not be tried. */
const TEXT_ONLY = ['matches', '$startsWith', '$endsWith', '$contains', '$like', '$ilike', '$regex'];

/** Finds the distinct values that pass a leaf's test: by looking them up where it can, else with the test itself. */
export function findMatchingCodes(dictionary: Dictionary, leaf: Leaf, context: TestContext, accept: AcceptCodes): void {
  const { numbers, strings } = dictionary;
  const firstString = numbers.length;
  const firstOther = firstString + strings.size;
  const test = operatorTest(leaf, context);
  const tryCodes: AcceptCodes = (from, to) => {
    for (let code = from; code < to; code++) if (test(valueOfCode(dictionary, code))) accept(code, code + 1);
  };

  const dateRange = roughDateRange(leaf, context);
  if (dateRange) return findDates(dictionary, dateRange, accept, tryCodes);

  const entries =
    leaf.operator === '$eq' ? [leaf.operand] : leaf.operator === '$in' ? (leaf.operand as unknown[]) : undefined;
  if (entries && !entries.some(isObject)) {
    for (const entry of entries) {
      const code = isString(entry) ? firstString + (strings.get(entry) ?? NaN) : placeOf(numbers, Number(entry));
      if (code < firstOther) tryCodes(code, code + 1);
    }
  } else if (test.low !== undefined) {
    accept(
      placeOf(numbers, test.low, test.except === test.low),
      placeOf(numbers, test.high!, test.except !== test.high),
    );
  } else tryCodes(TEXT_ONLY.includes(leaf.operator) ? firstString : 0, firstOther);
  tryCodes(firstOther, codeCount(dictionary));
}

/** Dates well inside the range pass untested. Near its ends, the operator's own test decides. */
function findDates(
  dictionary: Dictionary,
  [from, to]: [number, number],
  accept: AcceptCodes,
  tryCodes: AcceptCodes,
): void {
  const { instants, codesByInstant } = timelineOf(dictionary);
  const { items, starts } = codesByInstant;
  const place = (instant: number): number => starts[placeOf(instants, instant)]!;
  const [sureFrom, sureTo] = [place(from + DATE_MARGIN), place(to - DATE_MARGIN)];
  for (let at = place(from - DATE_MARGIN), end = place(to + DATE_MARGIN); at < end; at++) {
    (at >= sureFrom && at < sureTo ? accept : tryCodes)(items[at]!, items[at]! + 1);
  }
}
