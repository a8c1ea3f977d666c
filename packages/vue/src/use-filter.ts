import type { DeclaredRow, FilterOptions, OptionsFor } from '@cribble/core';
import { createFilterSignals, type FilterData, type FilterValues } from '@cribble/core/reactive';
import type { ExpressionInput, Input, LiveExpression } from './inputs.ts';
import { useModel, type Refs } from './use-model.ts';

/** What `useFilter` returns. */
export interface UseFilterResult<T> extends Refs<FilterValues<T>> {}

/**
 * Filters and sorts rows. Each argument may be a value, a ref or a getter.
 *
 * @example
 * const { filtered } = useFilter(users, () => ({ name: { $contains: text.value } }), { orderBy: 'name' });
 */
export function useFilter<
  T,
  Fields = unknown,
  Given extends LiveExpression<DeclaredRow<T, Fields>> = LiveExpression<DeclaredRow<T, Fields>>,
>(
  data: Input<FilterData<T>>,
  expression: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: Input<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseFilterResult<T> {
  return useModel(createFilterSignals<T>, data, expression, options as Input<object | undefined>);
}
