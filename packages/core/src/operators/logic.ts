import { not } from '../expression/condition.ts';
import type { OperatorTable } from '../expression/operator.ts';
import { parseAt, parseGroup } from '../expression/parse.ts';
import { ARRAY } from '../expression/rules.ts';
import { enter } from '../expression/scope.ts';

export const logicOperators: OperatorTable = {
  $and: { rule: ARRAY, expand: (expressions, scope) => parseGroup('and', expressions, enter(scope)) },
  $or: { rule: ARRAY, expand: (expressions, scope) => parseGroup('or', expressions, enter(scope)) },
  $nor: { rule: ARRAY, expand: (expressions, scope) => not(parseGroup('or', expressions, enter(scope))) },
  $not: { expand: (expression, scope) => not(parseAt(expression, enter(scope))) },
};
