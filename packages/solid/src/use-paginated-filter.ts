import type { DeclaredRow, OptionsFor } from '@cribble/core';
import {
  createPaginatedSignals,
  type ExpressionFunction,
  type FilterData,
  type PageActions,
  type PaginatedValues,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import type { Accessors, ExpressionInput, MaybeAccessor } from './types.ts';
import { useModel } from './use-model.ts';

/** What `usePaginatedFilter` returns. */
export interface UsePaginatedFilterResult<T> extends Accessors<PaginatedValues<T>>, PageActions {}

/**
 * As `useFilter`, with the matches split into pages. A changed expression or order goes back to page 1.
 *
 * @example
 * const { paginatedResults, nextPage } = usePaginatedFilter(users, { active: true }, { pageSize: 25 });
 */
export function usePaginatedFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeAccessor<OptionsFor<UsePaginatedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UsePaginatedFilterResult<T> {
  return useModel(createPaginatedSignals<T>, data, expression, options as MaybeAccessor<object | undefined>);
}
