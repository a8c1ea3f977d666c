import type { OperatorTable, Test } from '../expression/operator.ts';
import { leaf, ROW } from '../expression/scope.ts';
import { checkOption, FUNCTION } from '../expression/validators.ts';

/** The operators that call the user's code. Their tests return whatever it returns, which may be a promise. */
export const functionOperators = {
  /** A function at the top or at a field. */
  satisfies: { callsUserCode: true, arrays: 'whole', test: (predicate: Test) => predicate, label: () => 'function' },
  /** One of the user's own operators. */
  passes: {
    callsUserCode: true,
    arrays: 'whole',
    test: ([name, operand]: [string, unknown], { settings }) => {
      const test = settings.operators![name]!(operand) as Test;
      checkOption(`operators.${name}()`, test, FUNCTION);
      return (value) => test(value);
    },
  },
  $where: {
    validate: FUNCTION,
    callsUserCode: true,
    arrays: 'whole',
    expand: (predicate: Test, scope) => leaf({ ...scope, paths: ROW }, scope.key, predicate),
    test: (predicate: Test) => (row) => predicate.call(row, row),
  },
} satisfies OperatorTable;
