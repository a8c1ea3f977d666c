import type { DeclaredRow, Expression, OptionsFor } from '@cribble/core';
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
export function injectPaginatedFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeSignal<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeSignal<OptionsFor<UsePaginatedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): InjectPaginatedFilterResult<T> {
  return injectModel(injectPaginatedFilter, createPaginatedSignals<T>, {
    data,
    expression: expression as unknown as MaybeSignal<Expression<T>>,
    options: options as MaybeSignal<object | undefined>,
  });
}
