import type { DeclaredRow, Expression, ExpressionFor, OptionsFor } from '@cribble/core';
import {
  createDebouncedModel,
  type DebounceActions,
  type DebouncedValues,
  type FilterData,
  type UseDebouncedFilterOptions,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useDebouncedFilter` returns. */
export interface UseDebouncedFilterResult<T> extends DebouncedValues<T>, DebounceActions {}

/**
 * As `useFilter`, but a changed expression waits for `delay` milliseconds (300 by default). New data shows at once.
 *
 * @example
 * const { filtered, isPending } = useDebouncedFilter(users, searchText, { delay: 200 });
 */
export function useDebouncedFilter<T, Fields = unknown>(
  data: FilterData<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<UseDebouncedFilterOptions<DeclaredRow<T, Fields>>, Fields>,
): UseDebouncedFilterResult<T> {
  return useModel(createDebouncedModel<T>, options as object | undefined, data, expression as Expression<T>);
}
