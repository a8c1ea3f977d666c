import type { DeclaredRow, Expression, FilterOptions, OptionsFor } from '@cribble/core';
import {
  createFilterSignals,
  type ExpressionFunction,
  type FilterData,
  type FilterValues,
} from '@cribble/core/reactive';
import { injectModel } from './inject-model.ts';
import type { ExpressionInput, MaybeSignal, Signals } from './signals.ts';

/** What `injectFilter` returns. */
export interface InjectFilterResult<T> extends Signals<FilterValues<T>> {}

/**
 * Filters and sorts rows. Each argument is a value or a signal.
 *
 * @example
 * readonly adults = injectFilter(this.users, { age: { $gte: 18 } }, { orderBy: 'name' });
 */
export function injectFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeSignal<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeSignal<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): InjectFilterResult<T> {
  return injectModel(injectFilter, createFilterSignals<T>, {
    data,
    expression: expression as unknown as MaybeSignal<Expression<T>>,
    options: options as MaybeSignal<object | undefined>,
  });
}
