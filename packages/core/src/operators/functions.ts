import type { OperatorTable, Test } from '../expression/operator.ts';
import { leaf, ROW } from '../expression/scope.ts';
import { refuseOption } from '../expression/settings.ts';
import { isFunction } from '../expression/values.ts';

/** The operators that call the user's code. Their tests return whatever it returns, which may be a promise. */
export const functionOperators: OperatorTable = {
  function: { sees: 'whole', test: (predicate: Test) => predicate },
  own: {
    sees: 'whole',
    test: ([name, operand]: [string, unknown], { settings }) => {
      const test = settings.operators[name]!(operand);
      if (!isFunction(test)) refuseOption(`operators.${name}`, 'to return a function of the value', test);
      return (value) => test(value) as boolean;
    },
  },
  $where: {
    accepts: isFunction,
    expects: 'a function',
    sees: 'whole',
    expand: (predicate, scope) => leaf({ ...scope, paths: ROW }, '$where', predicate),
    test: (predicate: Test) => (row) => predicate.call(row, row),
  },
};
