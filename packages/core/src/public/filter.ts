import type { DeclaredRow, ExpressionFor, FilterOptions, ObjectExpression, OptionsFor } from '../types/index.ts';
import type { DecidedBy } from '../types/values.ts';
import { prepareQuery } from '../compile/prepare.ts';
import { runQuery } from '../run/run.ts';

/**
 * The rows that match an expression, as a new array.
 *
 * @example filter(cities, { country: 'DE', population: { $gte: 1e6 } }, { orderBy: '-population', limit: 3 })
 */
export function filter<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): T[] {
  return runQuery(data, prepareQuery(expression, options));
}

/** `filter`, typed to take object expressions only. */
export function typedFilter<T, Fields = unknown>(
  data: Iterable<T>,
  expression: DecidedBy<DeclaredRow<T, Fields>, ObjectExpression<DeclaredRow<T, Fields>>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): T[] {
  return runQuery(data, prepareQuery(expression, options));
}

/**
 * A reusable predicate for an expression. The clock is read once, here.
 *
 * @example cities.find(compile<City>({ name: 'Ber%' }))
 */
export function compile<T = unknown, Fields = unknown>(
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): (row: T, index?: number, rows?: readonly T[]) => boolean {
  return prepareQuery(expression, options).predicate;
}

/** Whether one row matches an expression. */
export function matches<T, Fields = unknown>(
  row: T,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): boolean {
  return prepareQuery(expression, options).predicate(row, 0, [row]);
}
