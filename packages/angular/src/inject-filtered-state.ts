import type { DeclaredRow, FilterOptions, OptionsFor } from '@cribble/core';
import {
  createFilteredStateSignals,
  type ExpressionFunction,
  type FilterData,
  type FilteredStateActions,
  type FilteredStateValues,
} from '@cribble/core/reactive';
import { injectModel } from './inject-model.ts';
import type { ExpressionInput, MaybeSignal, Signals } from './signals.ts';

/** What `injectFilteredState` returns. */
export interface InjectFilteredStateResult<T, Row = T>
  extends Signals<FilteredStateValues<T, Row>>, FilteredStateActions<T, Row> {}

/**
 * As `injectFilter`, with setters for the data and the expression. Each follows its argument until its setter is
 * called, and again after `reset`.
 *
 * @example
 * readonly list = injectFilteredState(this.users, { active: true });
 */
export function injectFilteredState<
  T,
  Fields = unknown,
  Given extends ExpressionFunction<DeclaredRow<T, Fields>> = ExpressionFunction<DeclaredRow<T, Fields>>,
>(
  data?: MaybeSignal<FilterData<T>>,
  expression?: ExpressionInput<DeclaredRow<T, Fields>, Given>,
  options?: MaybeSignal<OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields> | undefined>,
): InjectFilteredStateResult<T, DeclaredRow<T, Fields>>;
export function injectFilteredState<T, Given extends ExpressionFunction<T> = ExpressionFunction<T>>(
  data?: MaybeSignal<FilterData<T>>,
  expression: ExpressionInput<T, Given> = {} as ExpressionInput<T, Given>,
  options?: NoInfer<MaybeSignal<FilterOptions<T> | undefined>>,
): InjectFilteredStateResult<T> {
  return injectModel(injectFilteredState, createFilteredStateSignals<T>, { data, expression, options });
}
