import type { DeclaredRow, Expression, OptionsFor } from '@cribble/core';
import {
  createDebouncedSignals,
  type DebounceActions,
  type DebouncedValues,
  type ExpressionFunction,
  type FilterData,
  type UseDebouncedFilterOptions,
} from '@cribble/core/reactive';
import { injectModel } from './inject-model.ts';
import type { ExpressionInput, MaybeSignal, Signals } from './signals.ts';

/** What `injectDebouncedFilter` returns. */
export interface InjectDebouncedFilterResult<T> extends Signals<DebouncedValues<T>>, DebounceActions {}

/**
 * As `injectFilter`, but a changed expression waits for `delay` milliseconds (300 by default). New data shows at once.
 *
 * @example
 * readonly search = injectDebouncedFilter(this.users, this.text, { delay: 200 });
 */
export function injectDebouncedFilter<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data: MaybeSignal<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeSignal<OptionsFor<UseDebouncedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): InjectDebouncedFilterResult<T> {
  return injectModel(injectDebouncedFilter, createDebouncedSignals<T>, {
    data,
    expression: expression as unknown as MaybeSignal<Expression<T>>,
    options: options as MaybeSignal<object | undefined>,
  });
}
