import { isObject, isString } from '../../base/values.ts';
import { DATE_MARGIN, type Lookup, type NumberRange, type SearchTerm } from '../../expression/lookup.ts';
import type { Test } from '../../expression/operator.ts';
import { occursIn } from '../../operators/search-terms.ts';
import type { Bitmap } from '../bitmap.ts';
import { addGroups, type Column } from './column.ts';
import { codeCount, valueOfCode, type Dictionary } from './dictionary.ts';
import { eachCandidate, isFoldedFor } from './folded-text.ts';
import { lowerBound, upperBound } from '../sorted.ts';
import { finish, type Turn } from '../steps.ts';
import { buildTimeline } from './timeline.ts';

/** Tests the values of the codes from `from` up to `to`, and adds the rows of those that pass. */
type TestCodes = (from: number, to: number) => void;

/** Whether a column has all that a lookup needs. If not, this takes a step towards that. */
export function canLookUp(column: Column, lookup: Lookup, turn: Turn): boolean {
  if (lookup.kind === 'term') return isFoldedFor(column, lookup.term, turn);
  return lookup.kind !== 'dates' || column.extras.ifBuilt(buildTimeline, column, turn) !== undefined;
}

/** Adds the rows that have a value which passes a test: looked up where possible, else tested once per value. */
export function addPassingRows(bitmap: Bitmap, column: Column, lookup: Lookup, test: Test): void {
  const { dictionary, rowsByCode } = column;
  const firstString = dictionary.numbers.length;
  const afterStrings = firstString + dictionary.strings.size;
  const end = codeCount(dictionary);
  const testCodes: TestCodes = (from, to) => {
    for (let code = from; code < to; code++) {
      if (test(valueOfCode(dictionary, code))) addGroups(bitmap, rowsByCode, code, code + 1);
    }
  };

  switch (lookup.kind) {
    case 'any':
      return testCodes(0, end);
    case 'text':
      return testCodes(firstString, end);
    case 'term':
      return addOccurrences(bitmap, column, lookup.term);
    case 'dates':
      return addDates(bitmap, column, lookup, testCodes);
    case 'numbers':
      addNumbers(bitmap, column, lookup.range);
      // Bigints stand after the strings.
      return testCodes(afterStrings, end);
    case 'values':
      // A date, a RegExp or an object with `equals` can match any value.
      if (lookup.values.some(isObject)) return testCodes(0, end);
      for (const value of lookup.values) {
        const code = nearestCode(dictionary, value);
        if (code !== undefined) testCodes(code, code + 1);
      }
      return testCodes(afterStrings, end);
  }
}

/** The one code among the numbers and strings whose value could equal this one. */
function nearestCode({ numbers, strings }: Dictionary, value: unknown): number | undefined {
  if (isString(value)) {
    const place = strings.get(value);
    return place === undefined ? undefined : numbers.length + place;
  }
  const place = lowerBound(numbers, Number(value));
  return place < numbers.length ? place : undefined;
}

function addNumbers(bitmap: Bitmap, { dictionary, rowsByCode }: Column, { low, high, excluded }: NumberRange): void {
  const { numbers } = dictionary;
  const from = low === excluded ? upperBound(numbers, low) : lowerBound(numbers, low);
  const to = high === excluded ? lowerBound(numbers, high) : upperBound(numbers, high);
  addGroups(bitmap, rowsByCode, from, to);
}

function addOccurrences(bitmap: Bitmap, column: Column, term: SearchTerm): void {
  eachCandidate(column, term, (code, folded) => {
    if (occursIn(folded, term)) addGroups(bitmap, column.rowsByCode, code, code + 1);
  });
}

/** Dates well inside the range pass untested. Near its ends, the operator's own test decides. */
function addDates(
  bitmap: Bitmap,
  column: Column,
  { from, to }: { from: number; to: number },
  testCodes: TestCodes,
): void {
  const { instants, codesByInstant, rowsByInstant } = finish(column.extras.built(buildTimeline, column));
  addGroups(bitmap, rowsByInstant, lowerBound(instants, from + DATE_MARGIN), lowerBound(instants, to - DATE_MARGIN));
  for (const end of [from, to]) {
    const first = codesByInstant.starts[lowerBound(instants, end - DATE_MARGIN)];
    const last = codesByInstant.starts[lowerBound(instants, end + DATE_MARGIN)];
    for (const code of codesByInstant.items.subarray(first, last)) testCodes(code, code + 1);
  }
}
