import { distanceFrom, instantOf, isDateLike, UTC } from '../base/dates.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isNumeric, isString } from '../base/values.ts';
import type { Lookup } from '../expression/lookup.ts';
import type { Test, TestContext } from '../expression/operator.ts';

export type Orderable = number | bigint | string | Date;

/** One or two ends of one kind: numbers, dates or text. */
export interface Range {
  readonly low?: Orderable;
  readonly high?: Orderable;
  /** Whether the end itself is outside. A strict range has one end only. */
  readonly isStrict?: boolean;
}

const isOfDates = ({ low, high }: Range): boolean => [low, high].every((end) => end === undefined || isDateLike(end));

/** The test that a value is of the range's kind and lies in it. */
export function rangeTest(range: Range, context: TestContext): Test {
  if (isOfDates(range)) return dateRangeTest(range, context);
  const { low, high, isStrict } = range;
  const isOfKind = isString(low ?? high) ? isString : isNumeric;
  if (isStrict) {
    return low === undefined ? (value) => isOfKind(value) && value < high! : (value) => isOfKind(value) && value > low;
  }
  return (value) => isOfKind(value) && (low === undefined || value >= low) && (high === undefined || value <= high);
}

function dateRangeTest({ low, high, isStrict }: Range, { settings }: TestContext): Test {
  const zone = zoneNamed(settings.timeZone);
  const pastLow = low === undefined ? undefined : distanceFrom(low, zone);
  const pastHigh = high === undefined ? undefined : distanceFrom(high, zone);
  // Distances are whole milliseconds or days.
  const margin = isStrict ? 1 : 0;
  return (value) => (!pastLow || pastLow(value) >= margin) && (!pastHigh || pastHigh(value) <= -margin);
}

/** The values that can pass `rangeTest`. */
export function rangeLookup(range: Range): Lookup {
  if (isOfDates(range)) {
    const from = range.low === undefined ? -Infinity : instantOf(range.low, UTC);
    const to = range.high === undefined ? Infinity : instantOf(range.high, UTC);
    return { kind: 'dates', from, to };
  }
  const { low = -Infinity, high = Infinity } = range;
  if (typeof low !== 'number' || typeof high !== 'number') return { kind: 'any' };
  const onlyEnd = range.low === undefined ? high : low;
  return { kind: 'numbers', range: { low, high, excluded: range.isStrict ? onlyEnd : undefined } };
}
