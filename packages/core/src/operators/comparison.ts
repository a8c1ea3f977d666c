import { isDateLike } from '../base/dates.ts';
import { isArray, isFiniteNumber, isNumeric, isString, isValidDate } from '../base/values.ts';
import { not } from '../expression/condition.ts';
import { anyValue } from '../expression/lookup.ts';
import type { LeafOperator, OperatorTable } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { ARRAY, validator } from '../expression/validators.ts';
import { equalsAny } from './equality.ts';
import { rangeLookup, rangeTest, type Orderable, type Range } from './range.ts';

const isPair = (value: unknown, isEntry: (entry: unknown) => boolean): value is readonly unknown[] =>
  isArray(value) && value.length === 2 && isEntry(value[0]) && isEntry(value[1]);

const END = validator(
  (end) => isNumeric(end) || isString(end) || isValidDate(end),
  'a number, a string or a valid Date',
);

const ENDS = validator(
  (ends) => isPair(ends, isNumeric) || isPair(ends, isString) || isPair(ends, isDateLike),
  '[low, high] of one type',
);

const bound = (takes: 'start' | 'end', toRange: (end: Orderable) => Range): LeafOperator<Orderable> => ({
  validate: END,
  takes,
  test: (end, context) => rangeTest(toRange(end), context),
  lookup: (end) => rangeLookup(toRange(end)),
});

export const comparisonOperators = {
  $eq: {
    takes: 'value',
    operand: 'value',
    test: (value: unknown, context) => equalsAny([value], context),
    lookup: (value: unknown) => ({ kind: 'values', values: [value] }),
  },
  $ne: { takes: 'value', operand: 'value', expand: (value: unknown, scope) => not(leaf(scope, '$eq', value)) },
  $in: {
    validate: ARRAY,
    takes: 'values',
    operand: 'value',
    test: (values: unknown[], context) => equalsAny(values, context, { matchRegExps: true }),
    lookup: (values: unknown[]) => ({ kind: 'values', values }),
  },
  $nin: {
    validate: ARRAY,
    takes: 'values',
    operand: 'value',
    expand: (values: unknown[], scope) => not(leaf(scope, '$in', values)),
  },
  $gt: bound('end', (low) => ({ low, isStrict: true })),
  $gte: bound('start', (low) => ({ low })),
  $lt: bound('start', (high) => ({ high, isStrict: true })),
  $lte: bound('end', (high) => ({ high })),
  $between: {
    validate: ENDS,
    takes: 'bounds',
    operand: 'value',
    test: ([low, high]: Orderable[], context) => rangeTest({ low, high }, context),
    lookup: ([low, high]: Orderable[]) => rangeLookup({ low, high }),
  },
  $mod: {
    validate: validator(
      (operand) => isPair(operand, isFiniteNumber) && operand[0] !== 0,
      '[nonzero divisor, remainder]',
    ),
    takes: 'numbers',
    operand: 'value',
    test:
      ([divisor, remainder]: [number, number]) =>
      (value) =>
        typeof value === 'number' && value % divisor === remainder,
    lookup: anyValue,
  },
} satisfies OperatorTable;
