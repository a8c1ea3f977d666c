import type { DeclaredRow, OptionsFor } from '@cribble/core';
import {
  createPaginatedSignals,
  type FilterData,
  type PageActions,
  type PaginatedValues,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import type { ExpressionInput, Input, LiveExpression } from './inputs.ts';
import { useModel, type Refs } from './use-model.ts';

/** What `usePaginatedFilter` returns. `currentPage` and `pageSize` are writable. */
export interface UsePaginatedFilterResult<T>
  extends Refs<PaginatedValues<T>, 'currentPage' | 'pageSize'>, PageActions {}

/**
 * As `useFilter`, with the matches split into pages. A changed expression or order goes back to page 1.
 *
 * @example
 * const { paginatedResults, currentPage, nextPage } = usePaginatedFilter(users, { active: true }, { pageSize: 25 });
 */
export function usePaginatedFilter<
  T,
  Fields = unknown,
  Given extends LiveExpression<DeclaredRow<T, Fields>> = LiveExpression<DeclaredRow<T, Fields>>,
>(
  data: Input<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: Input<OptionsFor<UsePaginatedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UsePaginatedFilterResult<T> {
  return useModel(createPaginatedSignals<T>, data, expression, options as Input<object | undefined>, {
    currentPage: 'goToPage',
    pageSize: 'setPageSize',
  });
}
