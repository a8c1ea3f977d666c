import {
  createPaginatedSignals,
  type ExpressionFunction,
  type FilterData,
  type PageActions,
  type PaginatedValues,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import { injectModel } from './inject-model.ts';
import type { ExpressionInput, MaybeSignal, Signals } from './signals.ts';

/** What `injectPaginatedFilter` returns. */
export interface InjectPaginatedFilterResult<T> extends Signals<PaginatedValues<T>>, PageActions {}

/**
 * As `injectFilter`, with the matches split into pages. A changed expression or order goes back to page 1.
 *
 * @example
 * readonly list = injectPaginatedFilter(this.users, { active: true }, { pageSize: 25 });
 */
export function injectPaginatedFilter<T, Given extends ExpressionFunction<T> = ExpressionFunction<T>>(
  data: MaybeSignal<FilterData<T>>,
  expression: ExpressionInput<T, Given>,
  options?: NoInfer<MaybeSignal<UsePaginatedFilterOptions<T> | undefined>>,
): InjectPaginatedFilterResult<T> {
  return injectModel(injectPaginatedFilter, createPaginatedSignals<T>, { data, expression, options });
}
