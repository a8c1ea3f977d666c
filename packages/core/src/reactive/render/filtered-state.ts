import type { Expression } from '../../types/index.ts';
import { capture, type Captured } from '../stages/capture.ts';
import {
  asArray,
  override,
  overrideActions,
  scannable,
  valueOr,
  type OverrideCommand,
  type Overrides,
} from '../stages/overrides.ts';
import { keepRows } from '../stages/scan.ts';
import type { FilteredStateActions, FilteredStateValues, FilterData } from '../types.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import type { RenderModel, UpdateQueue } from './model.ts';
import { createCommandQueue } from './queue.ts';

/** What a committed render leaves for the next. */
interface Committed<T> {
  overrides: Overrides<T>;
  source: FilterData<T>;
  data: T[];
  expression: Expression<T>;
  captured: Captured;
}

/** The model behind `useFilteredState`. */
export function createFilteredStateModel<T>(
  update: UpdateQueue,
): RenderModel<FilterInputs<T>, FilteredStateValues<T> & FilteredStateActions<T>> {
  const evaluate = createEvaluator<T>();
  const commandQueue = createCommandQueue<OverrideCommand<T>>(update);
  const actions = overrideActions(commandQueue.dispatch);
  let last: Committed<T> | undefined;
  return {
    read(queue, givenData, givenExpression, options) {
      const commands = commandQueue.read(queue);
      const overrides = override(last?.overrides, givenData, commands.result);
      const source = valueOr(overrides.data, givenData);
      let expression = valueOr(overrides.expression, givenExpression);
      const captured = capture(last?.captured, () => expression);

      // Arguments written inline are new in each render, but what the hook returns must keep its identity.
      const data = last && last.source === source ? last.data : keepRows(last?.data, asArray(source));
      if (!overrides.expression && captured === last?.captured) expression = last.expression;

      const evaluated = evaluate(scannable(source, data), captured, options);
      return {
        result: { ...evaluated.result, data, expression, ...actions },
        commit() {
          evaluated.commit();
          commands.commit();
          last = { overrides, source, data, expression, captured };
        },
      };
    },
  };
}
