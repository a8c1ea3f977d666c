import type { DeclaredRow, OptionsFor } from '@cribble/core';
import {
  createDebouncedSignals,
  type DebounceActions,
  type DebouncedValues,
  type ExpressionFunction,
  type FilterData,
  type UseDebouncedFilterOptions,
} from '@cribble/core/reactive';
import type { Accessors, ExpressionInput, MaybeAccessor } from './types.ts';
import { useModel } from './use-model.ts';

/** What `useDebouncedFilter` returns. */
export interface UseDebouncedFilterResult<T> extends Accessors<DebouncedValues<T>>, DebounceActions {}

/**
 * As `useFilter`, but a changed expression waits for `delay` milliseconds (300 by default). New data shows at once.
 *
 * @example
 * const { filtered, isPending } = useDebouncedFilter(users, searchText, { delay: 200 });
 */
export function useDebouncedFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeAccessor<OptionsFor<UseDebouncedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseDebouncedFilterResult<T> {
  return useModel(createDebouncedSignals<T>, data, expression, options as MaybeAccessor<object | undefined>);
}
