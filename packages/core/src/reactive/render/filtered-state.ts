import type { Expression } from '../../types/index.ts';
import { capture, type Captured } from '../stages/capture.ts';
import {
  asArray,
  override,
  scannable,
  overrideActions,
  type OverrideCommand,
  type Overrides,
} from '../stages/overrides.ts';
import { keepRows } from '../stages/scan.ts';
import type { FilteredStateActions, FilteredStateValues, FilterData } from '../types.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import { commitAll, createInbox, type RenderModel, type UpdateQueue } from './model.ts';

interface State<T> {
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
  const inbox = createInbox<OverrideCommand<T>>(update);
  const actions = overrideActions(inbox.send);
  let last: State<T> | undefined;
  return {
    read(queue, givenData, givenExpression, options) {
      const commands = inbox.read(queue);
      const overrides = override(last?.overrides, givenData, commands.result);
      const source = overrides.data ? overrides.data.value : givenData;
      // Arguments written inline are new in each render; what the hook hands back must not be.
      const data = last && last.source === source ? last.data : keepRows(last?.data, asArray(source));
      const current = overrides.expression ? overrides.expression.value : givenExpression;
      const captured = capture(last?.captured, () => current);
      const expression = !overrides.expression && captured === last?.captured ? last.expression : current;
      const evaluated = evaluate(scannable(source, data), captured, options);
      return {
        result: { ...evaluated.result, data, expression, ...actions },
        commit: commitAll(evaluated, commands, {
          commit: () => (last = { overrides, source, data, expression, captured }),
        }),
      };
    },
  };
}
