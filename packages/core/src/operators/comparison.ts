import { not } from '../expression/condition.ts';
import type { Operator, OperatorTable, Shortcut, TestContext } from '../expression/operator.ts';
import { ARRAY, rule } from '../expression/rules.ts';
import { leaf } from '../expression/scope.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isArray, isFiniteNumber, isNumeric, isString, isValidDate } from '../base/values.ts';
import { distanceFrom, isDateLike } from '../base/dates.ts';
import { equalsAny } from './equality.ts';

type Orderable = number | bigint | string | Date;

/** The test that a value lies between two ends of one kind. A `strict` range has one end only. */
export function rangeTest(
  [low, high]: readonly (Orderable | undefined)[],
  strict: boolean,
  { settings }: TestContext,
): Shortcut {
  const end = low ?? high;
  if (isDateLike(end) && isDateLike(high ?? low)) {
    const zone = zoneNamed(settings.timeZone);
    const afterLow = low && distanceFrom(low, zone);
    const afterHigh = high && distanceFrom(high, zone);
    return (value) => (!afterLow || afterLow(value) >= +strict) && (!afterHigh || -afterHigh(value) >= +strict);
  }
  const isOfKind = isString(end) ? isString : isNumeric;
  // Comparing with an open end is false either way, and `==` lets a bigint equal a number.
  const test: Shortcut = (value) => isOfKind(value) && !(value < low! || value > high! || (strict && value == end));
  return typeof end === 'number'
    ? Object.assign(test, { low: low ?? -Infinity, high: high ?? Infinity, except: strict && end })
    : test;
}

const bound = (isLow: boolean, strict: boolean): Operator<Orderable> => ({
  rule: rule((end) => isNumeric(end) || isString(end) || isValidDate(end), 'a number, a string or a valid Date'),
  test: (end, context) => rangeTest(isLow ? [end] : [undefined, end], strict, context),
});

const isPair = (value: unknown, isEntry: (entry: unknown) => boolean): value is readonly unknown[] =>
  isArray(value) && value.length === 2 && isEntry(value[0]) && isEntry(value[1]);

export const comparisonOperators: OperatorTable = {
  $eq: { test: (operand, context) => equalsAny([operand], context) },
  $ne: { expand: (operand, scope) => not(leaf(scope, '$eq', operand)) },
  $in: { rule: ARRAY, test: (entries, context) => equalsAny(entries, context, true) },
  $nin: { rule: ARRAY, expand: (entries, scope) => not(leaf(scope, '$in', entries)) },
  $gt: bound(true, true),
  $gte: bound(true, false),
  $lt: bound(false, true),
  $lte: bound(false, false),
  $between: {
    rule: rule(
      (ends) => isPair(ends, isNumeric) || isPair(ends, isString) || isPair(ends, isDateLike),
      '[low, high] of one type',
    ),
    test: (ends, context) => rangeTest(ends, false, context),
  },
  $mod: {
    rule: rule((operand) => isPair(operand, isFiniteNumber) && operand[0], '[nonzero divisor, remainder]'),
    test:
      ([divisor, remainder]: [number, number]) =>
      (value) =>
        typeof value === 'number' && value % divisor === remainder,
  },
};
