import { not, type Condition } from '../expression/condition.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { Operator, OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { leaf, refuseOperand, type Scope } from '../expression/scope.ts';
import { snapshot } from '../expression/snapshot.ts';
import { zoneNamed } from '../expression/time-zone.ts';
import { isArray, isFiniteNumber, isListOf, isNumeric, isRegExp, isString, isValidDate } from '../expression/values.ts';
import { dateBound, dateRangeTest, isDateLike } from './dates.ts';
import { equalsAny, isComparable } from './equality.ts';

type Orderable = number | bigint | string | Date;

/** The leaf of an operator that compares for equality. */
export function equalityLeaf(name: string, written: unknown, scope: Scope): Condition {
  const operand = snapshot(written, scope.at);
  if (!isComparable(operand)) refuseOperand(scope, name, 'valid dates and no symbols', written);
  if (isArray(operand)) for (const entry of operand) if (isRegExp(entry)) checkPatternLength(entry.source, scope.at);
  return leaf(scope, name, operand);
}

/** The test that a value lies between two ends of one kind, either of which may be open. */
export function rangeTest(
  low: Orderable | undefined,
  high: Orderable | undefined,
  strict: boolean,
  { settings }: TestContext,
): Test {
  if (isDateLike(low ?? high) && isDateLike(high ?? low)) {
    const zone = zoneNamed(settings.timeZone);
    return dateRangeTest(dateBound(low, 1, strict, zone), dateBound(high, -1, strict, zone), zone);
  }
  const isOfKind = isString(low ?? high) ? isString : isNumeric;
  return (value) =>
    isOfKind(value) &&
    (low === undefined || (strict ? value > low : value >= low)) &&
    (high === undefined || (strict ? value < high : value <= high));
}

function bound(side: 'low' | 'high', strict: boolean): Operator<Orderable> {
  return {
    accepts: (operand) => isNumeric(operand) || isString(operand) || isValidDate(operand),
    expects: 'a number, a string or a valid Date',
    test: (operand, context) =>
      side === 'low' ? rangeTest(operand, undefined, strict, context) : rangeTest(undefined, operand, strict, context),
  };
}

const isPairOf = <T>(value: unknown, isEntry: (entry: unknown) => entry is T): value is readonly [T, T] =>
  isListOf(value, isEntry) && value.length === 2;

export const comparisonOperators: OperatorTable = {
  $eq: {
    expand: (operand, scope) => equalityLeaf('$eq', operand, scope),
    test: (operand, context) => equalsAny([operand], context),
  },
  $ne: { expand: (operand, scope) => not(equalityLeaf('$eq', operand, scope)) },
  $in: {
    accepts: isArray,
    expects: 'an array',
    expand: (entries, scope) => equalityLeaf('$in', entries, scope),
    test: (entries, context) => equalsAny(entries, context, true),
  },
  $nin: { accepts: isArray, expects: 'an array', expand: (entries, scope) => not(equalityLeaf('$in', entries, scope)) },
  $gt: /* @__PURE__ */ bound('low', true),
  $gte: /* @__PURE__ */ bound('low', false),
  $lt: /* @__PURE__ */ bound('high', true),
  $lte: /* @__PURE__ */ bound('high', false),
  $between: {
    accepts: (ends) => isPairOf(ends, isNumeric) || isPairOf(ends, isString) || isPairOf(ends, isDateLike),
    expects: '[low, high], two numbers, strings or dates',
    test: ([low, high]: [Orderable, Orderable], context) => rangeTest(low, high, false, context),
  },
  $mod: {
    accepts: (operand) => isPairOf(operand, isFiniteNumber) && operand[0] !== 0,
    expects: '[divisor, remainder], the divisor other than 0',
    test:
      ([divisor, remainder]: [number, number]) =>
      (value) =>
        typeof value === 'number' && value % divisor === remainder,
  },
};
