import type { Expression } from '../../types/index.ts';
import { copyOf } from '../stages/capture.ts';
import {
  asArray,
  override,
  overrideActions,
  scannable,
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
  const [overrides, dispatch] = commandStage<Overrides<T>, OverrideCommand<T>>(host, (previous, commands) =>
    override(previous, host.untrack(inputs.data), commands),
  );
  const actions = overrideActions(dispatch);

  const dataOverride = distinct(() => overrides().data);
  const data = host.computed(() => {
    const overridden = dataOverride();
    const value = overridden ? overridden.value : inputs.data();
    const rows = asArray(value);
    return { rows, toScan: scannable(value, rows) };
  });

  // Edits in place go to a copy of the argument, so that `reset` has something to go back to.
  const givenExpression = distinct(captureSignal(host, inputs.expression));
  const [resetToken, setResetToken] = host.signal({});
  const copyOfGiven = host.computed(() => {
    // Read only so that `reset` makes a new copy.
    resetToken();
    return { value: copyOf(givenExpression().value) as Expression<T> };
  });
  const expression = (): Expression<T> => {
    const { value } = overrides().expression ?? copyOfGiven();
    return editable(value);
  };
  const captured = captureSignal(host, () => {
    const error = overrides().expression ? undefined : givenExpression().error;
    if (error) throw error;
    return expression();
  });

  const { values } = evaluateSignals(host, { ...inputs, data: () => data().toScan }, captured);
  return {
    values: { ...values, data: () => data().rows, expression },
    actions: {
      ...actions,
      reset() {
        setResetToken({});
        actions.reset();
      },
    },
  };
}
