import type { Condition } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { parseAt } from '../expression/parse.ts';
import { enter, leaf, ROW, type Scope } from '../expression/scope.ts';
import { isArray, isIntegerIn, isNumeric, isPlainObject } from '../expression/values.ts';
import { equalityLeaf } from './comparison.ts';
import { equalsAny } from './equality.ts';

/** A leaf whose test hands something (an element, a length, an age) to an expression of its own. */
export const leafWithInner = (name: string, expression: unknown, scope: Scope, operand?: unknown): Condition =>
  leaf(scope, name, operand, { inner: parseAt(expression, enter(scope, name, ROW)) });

/** Operators with numbers, as in `{ $gte: 1 }`. Whether they exist is left to the parser, which can suggest one. */
export const isNumberComparison = (operand: unknown): boolean =>
  isPlainObject(operand) &&
  Object.entries(operand).every(
    ([key, value]) =>
      key[0] === '$' &&
      [value].flat().every((entry) => entry === undefined || isNumeric(entry) || isPlainObject(entry)),
  );

export const arrayOperators: OperatorTable = {
  $all: {
    accepts: isArray,
    expects: 'an array',
    sees: 'gathered',
    expand: (entries, scope) => equalityLeaf('$all', entries, scope),
    test: (entries: unknown[], context) => {
      const tests = entries.map((entry) => equalsAny([entry], context));
      return (value) =>
        isArray(value) && tests.length > 0 && tests.every((equals) => value.some((element) => equals(element)));
    },
  },
  $containedBy: {
    accepts: isArray,
    expects: 'an array',
    sees: 'whole',
    expand: (entries, scope) => equalityLeaf('$containedBy', entries, scope),
    test: (entries, context) => {
      const isEntry = equalsAny(entries, context);
      return (value) => isArray(value) && value.every((element) => isEntry(element));
    },
  },
  $size: {
    accepts: (size) => isIntegerIn(size, 0, Infinity) || isNumberComparison(size),
    expects: 'a whole number from 0, or comparisons such as { $gte: 1 }',
    sees: 'whole',
    expand: (size, scope) => leafWithInner('$size', isNumeric(size) ? { $eq: size } : size, scope),
    test: (_, __, fits) => (value) => isArray(value) && fits(value.length),
  },
  $elemMatch: {
    sees: 'whole',
    expand: (expression, scope) => leafWithInner('$elemMatch', expression, scope),
    test: (_, __, matches) => (value) => isArray(value) && value.some(matches),
  },
};
