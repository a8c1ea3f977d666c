import { group, not, type Condition } from '../expression/condition.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { parseAt, parseEach } from '../expression/parse.ts';
import { enter } from '../expression/scope.ts';
import { isArray } from '../expression/values.ts';

function combining(name: string, combine: (members: Condition[]) => Condition): Operator<unknown[]> {
  return {
    accepts: isArray,
    expects: 'an array of expressions',
    expand: (expressions, scope) => combine(parseEach(expressions, enter(scope, name))),
  };
}

export const logicOperators: OperatorTable = {
  $and: /* @__PURE__ */ combining('$and', (members) => group('and', members)),
  $or: /* @__PURE__ */ combining('$or', (members) => group('or', members)),
  $nor: /* @__PURE__ */ combining('$nor', (members) => not(group('or', members))),
  $not: { expand: (expression, scope) => not(parseAt(expression, enter(scope, '$not'))) },
};
