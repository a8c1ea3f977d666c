import type { DeclaredRow, FilterOptions, OptionsFor } from '@cribble/core';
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
export function useFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeAccessor<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseFilterResult<T> {
  return useModel(createFilterSignals<T>, data, expression, options as MaybeAccessor<object | undefined>);
}
