import type { DeclaredRow, OptionsFor } from '@cribble/core';
import {
  createDebouncedSignals,
  type DebounceActions,
  type DebouncedValues,
  type FilterData,
  type UseDebouncedFilterOptions,
} from '@cribble/core/reactive';
import type { ExpressionInput, Input, LiveExpression } from './inputs.ts';
import { useModel, type Stores } from './use-model.ts';

/** What `useDebouncedFilter` returns. */
export interface UseDebouncedFilterResult<T> extends Stores<DebouncedValues<T>>, DebounceActions {}

/**
 * As `useFilter`, but a changed expression applies only after `delay` milliseconds (300 by default) without a change.
 *
 * @example
 * const { filtered, isPending } = useDebouncedFilter(users, () => text, { delay: 200 });
 */
export function useDebouncedFilter<
  T,
  Fields = unknown,
  Given extends LiveExpression<DeclaredRow<T, Fields>> = LiveExpression<DeclaredRow<T, Fields>>,
>(
  data: Input<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: Input<OptionsFor<UseDebouncedFilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseDebouncedFilterResult<T> {
  return useModel(createDebouncedSignals<T>, data, expression, options as Input<object | undefined>);
}
