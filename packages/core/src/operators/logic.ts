import { not, type Condition } from '../expression/condition.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { parseAt, parseGroup } from '../expression/parse.ts';
import { enter, type Scope } from '../expression/scope.ts';
import { ARRAY } from '../expression/validators.ts';

const junction = (join: (expressions: unknown[], scope: Scope) => Condition): Operator<unknown[]> => ({
  validate: ARRAY,
  operand: 'expressions',
  isLogical: true,
  expand: (expressions, scope) => join(expressions, enter(scope)),
});

export const logicOperators = {
  $and: junction((expressions, scope) => parseGroup('and', expressions, scope)),
  $or: junction((expressions, scope) => parseGroup('or', expressions, scope)),
  $nor: junction((expressions, scope) => not(parseGroup('or', expressions, scope))),
  $not: { isLogical: true, expand: (expression: unknown, scope) => not(parseAt(expression, enter(scope))) },
} satisfies OperatorTable;
