import type { Expression, ExpressionFor, FilterOptions } from '@cribble/core';
import {
  createFilteredStateModel,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useFilteredState` returns. */
export interface UseFilteredStateResult<T> extends FilteredStateValues<T>, FilteredStateActions<T> {}

/**
 * As `useFilter`, with setters for the data and the expression. Each follows its argument until its setter is called,
 * and again after `reset`.
 *
 * @example
 * const { filtered, setExpression, reset } = useFilteredState(users, { active: true });
 */
export function useFilteredState<T>(
  data?: FilterData<T>,
  expression: ExpressionFor<T> = {} as Expression<T>,
  options?: NoInfer<FilterOptions<T>>,
): UseFilteredStateResult<T> {
  return useModel(createFilteredStateModel<T>, options, data, expression);
}
