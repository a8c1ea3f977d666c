import type { OperatorTable, Test } from '../expression/operator.ts';
import { FUNCTION } from '../expression/rules.ts';
import { leaf, ROW } from '../expression/scope.ts';
import { checkOption } from '../expression/settings.ts';

/** The operators that call the user's code. Their tests return whatever it returns, which may be a promise. */
export const functionOperators: OperatorTable = {
  /** A function at the top or at a field. */
  satisfies: { sees: 'whole', test: (predicate: Test) => predicate },
  /** One of the user's own operators. */
  passes: {
    sees: 'whole',
    test: ([name, operand]: [string, unknown], { settings }) => {
      const test = settings.operators![name]!(operand) as Test;
      checkOption(`operators.${name}()`, test, FUNCTION);
      return (value) => test(value);
    },
  },
  $where: {
    rule: FUNCTION,
    sees: 'whole',
    expand: (predicate, scope) => leaf({ ...scope, paths: ROW }, scope.key, predicate),
    test: (predicate: Test) => (row) => predicate.call(row, row),
  },
};
