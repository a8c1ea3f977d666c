import { isMap, isSet } from '../base/collections.ts';
import { plainValue } from '../base/value-objects.ts';
import { isArray, isDate, isFunction, isNullish, isPlainObject, isValidDate } from '../base/values.ts';
import { group, not } from '../expression/condition.ts';
import { anyValue } from '../expression/lookup.ts';
import type { OperatorTable, Test } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { BOOLEAN, oneOf } from '../expression/validators.ts';

const TYPE_NAME = oneOf('string', 'number', 'bigint', 'boolean', 'bool', 'date', 'array', 'object', 'null');

const isClass = (value: unknown): boolean => isFunction(value) && Boolean(value.prototype);

/** An invalid `Date` has no type. */
function typeNameOf(value: unknown): string | undefined {
  if (value === null) return 'null';
  if (isArray(value)) return 'array';
  if (isDate(value)) return isValidDate(value) ? 'date' : undefined;
  return typeof value;
}

function typeTest(type: unknown): Test {
  // A primitive is no instance of `Number` or `String`, but has it as its constructor.
  if (isFunction(type)) return (value) => value instanceof type || value?.constructor === type;
  const name = type === 'bool' ? 'boolean' : type;
  // A Set or a value object is an object, and also what it stands for.
  return (value) => typeNameOf(value) === name || (isSet(value) ? 'array' : typeNameOf(plainValue(value))) === name;
}

function isEmpty(value: unknown): boolean {
  if (isArray(value)) return value.length === 0;
  if (isSet(value) || isMap(value)) return value.size === 0;
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  return isNullish(value) || value === '';
}

export const elementOperators = {
  $exists: {
    validate: BOOLEAN,
    takes: 'boolean',
    arrays: 'whole',
    expand: (wanted: boolean, scope) => (wanted ? leaf(scope, '$exists') : not(leaf(scope, '$exists'))),
    test: () => (value) => value !== undefined,
    lookup: anyValue,
  },
  $isEmpty: {
    validate: BOOLEAN,
    takes: 'boolean',
    arrays: 'whole',
    expand: (wanted: boolean, scope) => {
      let empty = leaf(scope, '$isEmpty');
      // A path through an empty array reaches no value that could be tested.
      if (scope.paths.some((path) => path.length > 1)) empty = group('or', [empty, not(leaf(scope, '$exists'))]);
      return wanted ? empty : not(empty);
    },
    test: () => isEmpty,
    lookup: anyValue,
  },
  $type: { validate: (type) => (isClass(type) ? undefined : TYPE_NAME(type)), arrays: 'whole', test: typeTest },
} satisfies OperatorTable;
