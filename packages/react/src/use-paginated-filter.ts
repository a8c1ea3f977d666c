import type { DeclaredRow, Expression, ExpressionFor, OptionsFor } from '@cribble/core';
import {
  createPaginatedModel,
  type FilterData,
  type PageActions,
  type PaginatedValues,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `usePaginatedFilter` returns. */
export interface UsePaginatedFilterResult<T> extends PaginatedValues<T>, PageActions {}

/**
 * As `useFilter`, with the matches split into pages. A changed expression or order goes back to page 1.
 *
 * @example
 * const { paginatedResults, nextPage } = usePaginatedFilter(users, { active: true }, { pageSize: 25 });
 */
export function usePaginatedFilter<T, Fields = unknown>(
  data: FilterData<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<UsePaginatedFilterOptions<DeclaredRow<T, Fields>>, Fields>,
): UsePaginatedFilterResult<T> {
  return useModel(createPaginatedModel<T>, options as object | undefined, data, expression as Expression<T>);
}
