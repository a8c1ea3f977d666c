import type { DeclaredRow, FilterOptions, OptionsFor } from '@cribble/core';
import {
  createFilteredStateSignals,
  type ExpressionFunction,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import type { Accessors, ExpressionInput, MaybeAccessor } from './types.ts';
import { useModel } from './use-model.ts';

/** What `useFilteredState` returns. */
export interface UseFilteredStateResult<T, Row = T>
  extends Accessors<FilteredStateValues<T, Row>>, FilteredStateActions<T, Row> {}

/**
 * As `useFilter`, with setters for the data and the expression. Each follows its argument until its setter is called,
 * and again after `reset`.
 *
 * @example
 * const { filtered, setExpression, reset } = useFilteredState(() => props.users, { active: true });
 */
export function useFilteredState<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data?: MaybeAccessor<FilterData<T>>,
  expression?: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeAccessor<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseFilteredStateResult<T, DeclaredRow<T, Fields>>;
export function useFilteredState<T, Given extends ExpressionFunction<T> = ExpressionFunction<T>>(
  data?: MaybeAccessor<FilterData<T>>,
  expression: ExpressionInput<T, Given> = {} as ExpressionInput<T, Given>,
  options?: NoInfer<MaybeAccessor<FilterOptions<T> | undefined>>,
): UseFilteredStateResult<T> {
  return useModel(createFilteredStateSignals<T>, data, expression, options);
}
