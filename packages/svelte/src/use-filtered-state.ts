import type { FilterOptions } from '@cribble/core';
import {
  createFilteredStateSignals,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import type { ExpressionInput, Input, LiveExpression } from './inputs.ts';
import { useModel, type Stores } from './use-model.ts';

/** What `useFilteredState` returns. `data` and `expression` are writable. */
export interface UseFilteredStateResult<T>
  extends Stores<FilteredStateValues<T>, 'data' | 'expression'>, FilteredStateActions<T> {}

/**
 * As `useFilter`, with writable stores for the data and the expression. Each follows its argument until it is set, and
 * again after `reset`.
 *
 * @example
 * const { filtered, expression, reset } = useFilteredState(users, { active: true });
 */
export function useFilteredState<T, Given extends LiveExpression<T> = LiveExpression<T>>(
  data?: Input<FilterData<T>>,
  expression: ExpressionInput<T, Given> = {} as ExpressionInput<T, Given>,
  options?: Input<NoInfer<FilterOptions<T>> | undefined>,
): UseFilteredStateResult<T> {
  return useModel(createFilteredStateSignals<T>, data, expression, options, {
    data: 'setData',
    expression: 'setExpression',
  });
}
