import { operatorTest } from '../compile/predicate.ts';
import type { Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { DAY } from '../base/time-zone.ts';
import { isObject, isString } from '../base/values.ts';
import { occursIn, type SearchTerm } from '../operators/search-terms.ts';
import type { Bitmap } from './bitmap.ts';
import { addGroups, type Column } from './column.ts';
import { codeCount, valueOfCode } from './dictionary.ts';
import { eachCandidate } from './folded-text.ts';
import { placeOf } from './sorted.ts';
import { roughDateRange, timelineOf } from './timeline.ts';

/** More than time zones and whole days can move a date and an operand apart, together. */
const DATE_MARGIN = 4 * DAY;

/** The operators that no number passes, where a column's many numbers need not be tried. */
const TEXT_ONLY = ['matches', '$startsWith', '$endsWith', '$contains', '$like', '$ilike', '$regex'];

/** Adds the rows that have a value which passes a leaf's test: looked up where possible, else tested once per value. */
export function addPassingRows(bitmap: Bitmap, column: Column, leaf: Leaf, context: TestContext): void {
  const { dictionary, rowsByCode } = column;
  if (leaf.operator === '$search') {
    const term = leaf.operand as SearchTerm;
    return eachCandidate(column, term, (code, folded) => {
      if (occursIn(folded, term)) addGroups(bitmap, rowsByCode, code, code + 1);
    });
  }

  const { numbers, strings } = dictionary;
  const firstString = numbers.length;
  const firstOther = firstString + strings.size;
  const test = operatorTest(leaf, context);
  const tryCodes = (from: number, to: number): void => {
    for (let code = from; code < to; code++)
      if (test(valueOfCode(dictionary, code))) addGroups(bitmap, rowsByCode, code, code + 1);
  };

  const dateRange = roughDateRange(leaf, context);
  if (dateRange) return addDates(bitmap, column, dateRange, tryCodes);

  const entries =
    leaf.operator === '$eq' ? [leaf.operand] : leaf.operator === '$in' ? (leaf.operand as unknown[]) : undefined;
  if (entries && !entries.some(isObject)) {
    for (const entry of entries) {
      const code = isString(entry) ? firstString + (strings.get(entry) ?? NaN) : placeOf(numbers, Number(entry));
      if (code < firstOther) tryCodes(code, code + 1);
    }
  } else if (test.low !== undefined) {
    addGroups(
      bitmap,
      rowsByCode,
      placeOf(numbers, test.low, test.except === test.low),
      placeOf(numbers, test.high!, test.except !== test.high),
    );
  } else tryCodes(TEXT_ONLY.includes(leaf.operator) ? firstString : 0, firstOther);
  tryCodes(firstOther, codeCount(dictionary));
}

/** Dates well inside the range pass untested. Near its ends, the operator's own test decides. */
function addDates(
  bitmap: Bitmap,
  column: Column,
  [from, to]: [number, number],
  tryCodes: (from: number, to: number) => void,
): void {
  const { instants, codesByInstant, rowsByInstant } = timelineOf(column);
  addGroups(bitmap, rowsByInstant, placeOf(instants, from + DATE_MARGIN), placeOf(instants, to - DATE_MARGIN));
  for (const end of [from, to]) {
    const [first, last] = [end - DATE_MARGIN, end + DATE_MARGIN].map(
      (instant) => codesByInstant.starts[placeOf(instants, instant)],
    );
    for (const code of codesByInstant.items.subarray(first, last)) tryCodes(code, code + 1);
  }
}
