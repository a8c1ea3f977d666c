import type { ExpressionFor, FilterOptions } from '@cribble/core';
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
export function useFilter<T>(
  data: FilterData<T>,
  expression: ExpressionFor<T>,
  options?: NoInfer<FilterOptions<T>>,
): UseFilterResult<T> {
  return useModel(createFilterModel<T>, options, data, expression);
}
