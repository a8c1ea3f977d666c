import { isArray, isObject } from '../base/values.ts';
import { logicOperators } from '../operators/logic.ts';
import { operators } from '../operators/table.ts';
import type { Expression, LogicalExpression, OperatorExpression } from '../types/index.ts';

const operatorKeys = (value: unknown): string[] =>
  isObject(value) ? Object.keys(value).filter((key) => key[0] === '$') : [];

/** Whether the value has the form of an object expression. `validateExpression` checks what is in it. */
export function isExpression<T = unknown>(value: unknown): value is Expression<T> {
  return isObject(value) && !isArray(value);
}

/** Whether the value is an object with a field operator, such as `$gte`, among its keys. */
export function isOperatorExpression<T = unknown>(value: unknown): value is OperatorExpression<T> {
  return operatorKeys(value).some((key) => key in operators && !(key in logicOperators));
}

/** Whether the value is an object with `$and`, `$or`, `$nor` or `$not` among its keys. */
export function isLogicalExpression<T = unknown>(value: unknown): value is LogicalExpression<T> {
  return operatorKeys(value).some((key) => key in logicOperators);
}
