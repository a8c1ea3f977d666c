import { listIn } from '../base/collections.ts';
import { isNumeric, isObject, type Fields } from '../base/values.ts';
import { group, type Condition } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { parseAt } from '../expression/parse.ts';
import { enter, leaf, ROW, type Scope } from '../expression/scope.ts';
import { ARRAY, objectOr, validator, wholeNumber } from '../expression/validators.ts';
import { equalsAny } from './equality.ts';

/** A leaf whose test hands a measure of the value (a length, an age) to an expression of its own. */
export function leafWithInner(scope: Scope, expression: unknown, operand?: unknown): Condition {
  const inner = parseAt(expression, { ...enter(scope, ROW), fields: undefined });
  return leaf(scope, scope.key, operand, { inner });
}

function elementLeaf(expression: unknown, scope: Scope): Condition {
  const { fields, paths } = scope;
  // The paths of an alias may declare their elements differently.
  if (fields && paths.length > 1) {
    return group(
      'or',
      paths.map((path) => elementLeaf(expression, { ...scope, paths: [path] })),
    );
  }
  const inner = parseAt(expression, { ...enter(scope, ROW), fields: fields?.inside(paths[0]!) });
  return leaf(scope, scope.key, undefined, { inner });
}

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
    takes: 'all',
    operand: 'value',
    arrays: 'gathered',
    test: (entries: unknown[], context) => {
      const tests = entries.map((entry) => equalsAny([entry], context));
      return (value) => {
        const list = listIn(value);
        if (!list || tests.length === 0) return false;
        return entries.every((entry, at) => list.includes(entry) || list.some(tests[at]!));
      };
    },
  },
  $containedBy: {
    validate: ARRAY,
    takes: 'only',
    operand: 'value',
    arrays: 'whole',
    test: (entries: unknown[], context) => {
      const isEntry = equalsAny(entries, context);
      return (value) => listIn(value)?.every(isEntry) ?? false;
    },
  },
  $size: {
    validate: objectOr(COMPARISONS, wholeNumber(0)),
    takes: 'numbers',
    arrays: 'whole',
    inner: 'measure',
    expand: (size: unknown, scope) => leafWithInner(scope, isNumeric(size) ? { $eq: size } : size),
    test: (_operand, _context, fits) => (value) => {
      const list = listIn(value);
      return list !== undefined && fits(list.length);
    },
  },
  $elemMatch: {
    arrays: 'whole',
    inner: 'element',
    expand: elementLeaf,
    test: (_operand, _context, matches) => (value) => listIn(value)?.some(matches) ?? false,
  },
} satisfies OperatorTable;
