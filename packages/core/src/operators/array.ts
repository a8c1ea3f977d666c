import { isArray, isNumeric, isObject, type Fields } from '../base/values.ts';
import type { Condition } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { parseAt } from '../expression/parse.ts';
import { enter, leaf, ROW, type Scope } from '../expression/scope.ts';
import { ARRAY, objectOr, validator, wholeNumber } from '../expression/validators.ts';
import { equalsAny } from './equality.ts';

/** A leaf whose test hands something (an element, a length, an age) to an expression of its own. */
export const leafWithInner = (scope: Scope, expression: unknown, operand?: unknown): Condition =>
  leaf(scope, scope.key, operand, { inner: parseAt(expression, enter(scope, ROW)) });

const canCompareWithNumber = (entry: unknown): boolean => entry === undefined || isNumeric(entry) || isObject(entry);

/** Whether the operators exist is left to the parser, which can suggest one. */
export const COMPARISONS = validator(
  (operand) =>
    Object.entries(operand as Fields).every(
      ([key, value]) => key.startsWith('$') && [value].flat().every(canCompareWithNumber),
    ),
  'a comparison such as { $gte: 1 }',
);

export const arrayOperators = {
  $all: {
    validate: ARRAY,
    operand: 'value',
    arrays: 'gathered',
    test: (entries: unknown[], context) => {
      const tests = entries.map((entry) => equalsAny([entry], context));
      return (value) =>
        isArray(value) &&
        tests.length > 0 &&
        entries.every((entry, at) => value.includes(entry) || value.some(tests[at]!));
    },
  },
  $containedBy: {
    validate: ARRAY,
    operand: 'value',
    arrays: 'whole',
    test: (entries: unknown[], context) => {
      const isEntry = equalsAny(entries, context);
      return (value) => isArray(value) && value.every(isEntry);
    },
  },
  $size: {
    validate: objectOr(COMPARISONS, wholeNumber(0)),
    arrays: 'whole',
    inner: 'measure',
    expand: (size: unknown, scope) => leafWithInner(scope, isNumeric(size) ? { $eq: size } : size),
    test: (_operand, _context, fits) => (value) => isArray(value) && fits(value.length),
  },
  $elemMatch: {
    arrays: 'whole',
    inner: 'element',
    expand: (expression: unknown, scope) => leafWithInner(scope, expression),
    test: (_operand, _context, matches) => (value) => isArray(value) && value.some(matches),
  },
} satisfies OperatorTable;
