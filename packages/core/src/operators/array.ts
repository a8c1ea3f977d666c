import type { Condition } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { parseAt } from '../expression/parse.ts';
import { ARRAY, OBJECT, rule, wholeNumber } from '../expression/rules.ts';
import { enter, leaf, ROW, type Scope } from '../expression/scope.ts';
import { isArray, isNumeric, isObject, type Fields } from '../base/values.ts';
import { equalsAny } from './equality.ts';

/** A leaf whose test hands something (an element, a length, an age) to an expression of its own. */
export const leafWithInner = (scope: Scope, expression: unknown, operand?: unknown): Condition =>
  leaf(scope, scope.key, operand, false, parseAt(expression, enter(scope, ROW)));

/** Whether the operators exist is left to the parser, which can suggest one. */
export const COMPARISONS = rule(
  (operand) =>
    Object.entries(operand as Fields).every(
      ([key, value]) =>
        key[0] === '$' && [value].flat().every((entry) => entry === undefined || isNumeric(entry) || isObject(entry)),
    ),
  'a comparison such as { $gte: 1 }',
);

export const arrayOperators: OperatorTable = {
  $all: {
    rule: ARRAY,
    sees: 'gathered',
    test: (entries: unknown[], context) => {
      const tests = entries.map((entry) => equalsAny([entry], context));
      return (value) =>
        isArray(value) &&
        tests.length > 0 &&
        entries.every((entry, at) => value.includes(entry) || value.some(tests[at]!));
    },
  },
  $containedBy: {
    rule: ARRAY,
    sees: 'whole',
    test: (entries, context) => {
      const isEntry = equalsAny(entries, context);
      return (value) => isArray(value) && value.every(isEntry);
    },
  },
  $size: {
    rule: (size) => (OBJECT(size) ? wholeNumber(0) : COMPARISONS)(size),
    sees: 'whole',
    expand: (size, scope) => leafWithInner(scope, isNumeric(size) ? { $eq: size } : size),
    test: (_, __, fits) => (value) => isArray(value) && fits(value.length),
  },
  $elemMatch: {
    sees: 'whole',
    expand: (expression, scope) => leafWithInner(scope, expression),
    test: (_, __, matches) => (value) => isArray(value) && value.some(matches),
  },
};
