import type { DeclaredRow, FilterOptions, OptionsFor } from '@cribble/core';
import {
  createFilteredStateSignals,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import { isShallow } from 'vue';
import { editable } from './host.ts';
import type { ExpressionInput, Input, LiveExpression } from './inputs.ts';
import { useModel, type Refs } from './use-model.ts';

/** What `useFilteredState` returns. `data` and `expression` are writable. */
export interface UseFilteredStateResult<T, Row = T>
  extends Refs<FilteredStateValues<T, Row>, 'data' | 'expression'>, FilteredStateActions<T, Row> {}

/**
 * As `useFilter`, with writable refs for the data and the expression. Each follows its argument until it is set, and
 * again after `reset`.
 *
 * @example
 * const { filtered, expression, reset } = useFilteredState(users, { active: true });
 */
export function useFilteredState<
  T,
  Fields = unknown,
  Given extends LiveExpression<DeclaredRow<T, Fields>> = LiveExpression<DeclaredRow<T, Fields>>,
>(
  data?: Input<FilterData<T>>,
  expression?: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: Input<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): UseFilteredStateResult<T, DeclaredRow<T, Fields>>;
export function useFilteredState<T, Given extends LiveExpression<T> = LiveExpression<T>>(
  data: Input<FilterData<T>> = [],
  expression: ExpressionInput<T, Given> = {} as ExpressionInput<T, Given>,
  options?: Input<NoInfer<FilterOptions<T>> | undefined>,
): UseFilteredStateResult<T> {
  // An array is held as a `ref` would hold it, so `data.value.push(row)` shows. A shallow argument asks for no proxies.
  const hold = <Rows>(rows: Rows): Rows => (Array.isArray(rows) && !isShallow(data) ? editable(rows) : rows);
  const create: typeof createFilteredStateSignals<T> = (host, inputs) => {
    const { values, actions } = createFilteredStateSignals(host, inputs);
    const setData: typeof actions.setData = (next) => {
      if (typeof next === 'function') actions.setData((current) => hold(next(current)));
      else actions.setData(hold(next));
    };
    return { values, actions: { ...actions, setData } };
  };
  return useModel(create, hold(data), expression, options, { data: 'setData', expression: 'setExpression' });
}
