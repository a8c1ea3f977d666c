import { group, not } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { isArray, isBoolean, isFunction, isPlainObject, isValidDate } from '../expression/values.ts';

const TYPE_NAMES = ['string', 'number', 'bigint', 'boolean', 'bool', 'date', 'array', 'object', 'null'];

const typeNameOf = (value: unknown): string =>
  value === null
    ? 'null'
    : isArray(value)
      ? 'array'
      : value instanceof Date
        ? isValidDate(value)
          ? 'date'
          : ''
        : typeof value;

export const elementOperators: OperatorTable = {
  $exists: {
    accepts: isBoolean,
    expects: 'true or false',
    sees: 'whole',
    expand: (wanted, scope) => (wanted ? leaf(scope, '$exists') : not(leaf(scope, '$exists'))),
    test: () => (value) => value !== undefined,
  },
  $isEmpty: {
    accepts: isBoolean,
    expects: 'true or false',
    sees: 'whole',
    expand: (wanted, scope) => {
      const options = [leaf(scope, '$isEmpty')];
      // A path through an empty array reaches no value that could be tested.
      if (scope.paths.some((path) => path.length > 1)) options.push(not(leaf(scope, '$exists')));
      return wanted ? group('or', options) : not(group('or', options));
    },
    test: () => (value) =>
      value == null ||
      value === '' ||
      (isArray(value) ? !value.length : isPlainObject(value) && !Object.keys(value).length),
  },
  $type: {
    accepts: (type) => TYPE_NAMES.includes(type as string) || (isFunction(type) && !!type.prototype),
    expects: `a constructor or one of ${/* @__PURE__ */ TYPE_NAMES.join(', ')}`,
    sees: 'whole',
    test: (type: unknown) =>
      isFunction(type)
        ? (value) => value instanceof type || value?.constructor === type
        : (value) => typeNameOf(value) === (type === 'bool' ? 'boolean' : type),
  },
};
