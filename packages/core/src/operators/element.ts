import { group, not } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { BOOLEAN, oneOf } from '../expression/rules.ts';
import { leaf } from '../expression/scope.ts';
import { isArray, isDate, isFunction, isPlainObject, isValidDate } from '../base/values.ts';

const typeNameOf = (value: unknown): string | false =>
  value === null ? 'null' : isArray(value) ? 'array' : isDate(value) ? isValidDate(value) && 'date' : typeof value;

export const elementOperators: OperatorTable = {
  $exists: {
    rule: BOOLEAN,
    sees: 'whole',
    expand: (wanted, scope) => (wanted ? leaf(scope, '$exists') : not(leaf(scope, '$exists'))),
    test: () => (value) => value !== undefined,
  },
  $isEmpty: {
    rule: BOOLEAN,
    sees: 'whole',
    expand: (wanted, scope) => {
      let isEmpty = leaf(scope, '$isEmpty');
      // A path through an empty array reaches no value that could be tested.
      if (scope.paths.some((path) => path.length > 1)) isEmpty = group('or', [isEmpty, not(leaf(scope, '$exists'))]);
      return wanted ? isEmpty : not(isEmpty);
    },
    test: () => (value) =>
      value == null ||
      value === '' ||
      (isArray(value) ? !value.length : isPlainObject(value) && !Object.keys(value).length),
  },
  $type: {
    rule: (type) =>
      !(isFunction(type) && type.prototype) &&
      oneOf('string', 'number', 'bigint', 'boolean', 'bool', 'date', 'array', 'object', 'null')(type),
    sees: 'whole',
    test: (type: unknown) => (value) =>
      isFunction(type)
        ? value instanceof type || value?.constructor === type
        : typeNameOf(value) === (type === 'bool' ? 'boolean' : type),
  },
};
