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
export function usePaginatedFilter<T, Given extends ExpressionFunction<T> = ExpressionFunction<T>>(
  data: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<T, Given>,
  options?: NoInfer<MaybeAccessor<UsePaginatedFilterOptions<T> | undefined>>,
): UsePaginatedFilterResult<T> {
  return useModel(createPaginatedSignals<T>, data, expression, options);
}
