import { readSettings } from '../expression/settings.ts';
import type { Expression, FilterOptions } from '../types/index.ts';
import { prepareQuery } from '../compile/prepare.ts';

/** Returns the expression if it is valid, and throws its `FilterError` if not. Pass the options that define own operators and aliases. */
export function validateExpression<T = unknown>(expression: unknown, options?: FilterOptions<T>): Expression<T> {
  prepareQuery(expression, options, { allowsAsync: true });
  return expression as Expression<T>;
}

/** Returns the options if they are valid, and throws their `FilterError` if not. */
export function validateOptions<T = unknown>(options: unknown): FilterOptions<T> {
  readSettings(options);
  return (options ?? {}) as FilterOptions<T>;
}
