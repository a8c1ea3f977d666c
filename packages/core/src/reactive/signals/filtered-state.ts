import type { Expression } from '../../types/index.ts';
import { copyOf } from '../stages/capture.ts';
import {
  asArray,
  override,
  scannable,
  overrideActions,
  type OverrideCommand,
  type Overrides,
} from '../stages/overrides.ts';
import type { FilteredStateActions, FilteredStateValues } from '../types.ts';
import { captureSignal, evaluateSignals, type SignalInputs } from './filter.ts';
import { commandStage, type SignalHost, type SignalModel } from './host.ts';

/** The model behind `useFilteredState`. */
export function createFilteredStateSignals<T>(
  host: SignalHost,
  inputs: SignalInputs<T>,
): SignalModel<FilteredStateValues<T>, FilteredStateActions<T>> {
  const distinct = host.distinct ?? host.computed;
  const editable = host.editable ?? ((value) => value);
  const [overrides, send] = commandStage<Overrides<T>, OverrideCommand<T>>(host, (previous, commands) =>
    override(previous, host.untrack(inputs.data), commands),
  );
  const actions = overrideActions(send);

  const ownData = distinct(() => overrides().data);
  const held = host.computed(() => {
    const { value } = ownData() ?? { value: inputs.data() };
    const rows = asArray(value);
    return { rows, source: scannable(value, rows) };
  });
  const data = (): T[] => held().rows;

  // Edits in place go to a copy of the argument, so that `reset` has something to go back to.
  const given = distinct(captureSignal(host, inputs.expression));
  const [resets, setResets] = host.signal({});
  const copy = host.computed(() => {
    resets();
    return { value: copyOf(given().value) as Expression<T> };
  });
  const expression = (): Expression<T> => editable((overrides().expression ?? copy()).value);
  const captured = captureSignal(host, () => {
    const error = !overrides().expression && given().error;
    if (error) throw error;
    return expression();
  });

  return {
    values: {
      ...evaluateSignals(host, { data: () => held().source, options: inputs.options }, captured).values,
      data,
      expression,
    },
    actions: {
      ...actions,
      reset() {
        setResets({});
        actions.reset();
      },
    },
  };
}
