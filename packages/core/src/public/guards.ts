import { isObject, isRecord } from '../base/values.ts';
import type { Operator } from '../expression/operator.ts';
import { operatorForKey } from '../operators/table.ts';
import type { Expression, LogicalExpression, OperatorExpression } from '../types/index.ts';

const operatorsIn = (value: unknown): Operator[] =>
  isObject(value) ? Object.keys(value).flatMap((key) => operatorForKey(key) ?? []) : [];

/** Whether the value has the form of an object expression. `validateExpression` checks what is in it. */
export function isExpression<T = unknown>(value: unknown): value is Expression<T> {
  return isRecord(value);
}

/** Whether the value is an object with a field operator, such as `$gte`, among its keys. */
export function isOperatorExpression<T = unknown>(value: unknown): value is OperatorExpression<T> {
  return operatorsIn(value).some((operator) => !operator.isLogical);
}

/** Whether the value is an object with `$and`, `$or`, `$nor` or `$not` among its keys. */
export function isLogicalExpression<T = unknown>(value: unknown): value is LogicalExpression<T> {
  return operatorsIn(value).some((operator) => operator.isLogical);
}
