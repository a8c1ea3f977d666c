import type { DeclaredRow, Expression, ExpressionFor, FilterOptions, OptionsFor } from '@cribble/core';
import {
  createFilteredStateModel,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useFilteredState` returns. */
export interface UseFilteredStateResult<T, Row = T> extends FilteredStateValues<T, Row>, FilteredStateActions<T, Row> {}

/**
 * As `useFilter`, with setters for the data and the expression. Each follows its argument until its setter is called,
 * and again after `reset`.
 *
 * @example
 * const { filtered, setExpression, reset } = useFilteredState(users, { active: true });
 */
export function useFilteredState<T, Fields = unknown>(
  data?: FilterData<T>,
  expression?: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): UseFilteredStateResult<T, DeclaredRow<T, Fields>>;
export function useFilteredState<T>(
  data?: FilterData<T>,
  expression: ExpressionFor<T> = {} as Expression<T>,
  options?: NoInfer<FilterOptions<T>>,
): UseFilteredStateResult<T> {
  return useModel(createFilteredStateModel<T>, options, data, expression);
}
