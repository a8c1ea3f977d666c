import type { FilterOptions } from '@cribble/core';
import {
  createFilterSignals,
  type ExpressionFunction,
  type FilterData,
  type FilterValues,
} from '@cribble/core/reactive';
import type { Accessors, ExpressionInput, MaybeAccessor } from './types.ts';
import { useModel } from './use-model.ts';

/** What `useFilter` returns. */
export type UseFilterResult<T> = Accessors<FilterValues<T>>;

/**
 * Filters and sorts rows. Each argument is a value, a store or an accessor.
 *
 * @example
 * const { filtered } = useFilter(users, () => ({ age: { $gte: minAge() } }), { orderBy: 'name' });
 */
export function useFilter<T, Given extends ExpressionFunction<T> = ExpressionFunction<T>>(
  data: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<T, Given>,
  options?: NoInfer<MaybeAccessor<FilterOptions<T> | undefined>>,
): UseFilterResult<T> {
  return useModel(createFilterSignals<T>, data, expression, options);
}
