import type { DeclaredRow, Expression, ExpressionFor, FilterOptions, OptionsFor } from '@cribble/core';
import { createFilterModel, type FilterData, type FilterValues } from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useFilter` returns. */
export type UseFilterResult<T> = FilterValues<T>;

/**
 * Filters and sorts rows. The expression and the options may be written inline.
 *
 * @example
 * const { filtered } = useFilter(users, { age: { $gte: 18 } }, { orderBy: 'name' });
 */
export function useFilter<T, Fields = unknown>(
  data: FilterData<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): UseFilterResult<T> {
  return useModel(createFilterModel<T>, options as object | undefined, data, expression as Expression<T>);
}
