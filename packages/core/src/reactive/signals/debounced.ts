import type { Captured } from '../stages/capture.ts';
import { DEFAULT_DELAY, debounce, debounceActions, type Debounce, type DebounceCommand } from '../stages/debounce.ts';
import { createDebounceTimer } from '../timer.ts';
import type { DebounceActions, DebouncedValues } from '../types.ts';
import { captureSignal, evaluateSignals, type SignalInputs } from './filter.ts';
import { commandStage, type SignalHost, type SignalModel } from './host.ts';

/** The debounce stage with its timer. */
export function debounceSignals<T>(
  host: SignalHost,
  { expression, options }: SignalInputs<T>,
  defaultDelay: number,
): { applied: () => Captured; isPending: () => boolean; actions: DebounceActions } {
  const latest = captureSignal(host, expression);
  const delay = host.computed(() => options()?.delay ?? defaultDelay);
  const [state, dispatch] = commandStage<Debounce, DebounceCommand>(host, (previous, commands) =>
    debounce(previous, latest(), delay(), commands),
  );
  const timer = createDebounceTimer(dispatch);
  host.watch(
    () => ({ wait: state().wait, milliseconds: delay() }),
    ({ wait, milliseconds }) => timer.sync(wait, milliseconds),
  );
  host.onCleanup(timer.stop);
  return {
    applied: () => state().applied,
    isPending: () => state().wait !== undefined,
    actions: debounceActions(dispatch),
  };
}

/** The model behind `useDebouncedFilter`. */
export function createDebouncedSignals<T>(
  host: SignalHost,
  inputs: SignalInputs<T>,
): SignalModel<DebouncedValues<T>, DebounceActions> {
  const { applied, isPending, actions } = debounceSignals(host, inputs, DEFAULT_DELAY);
  const { values } = evaluateSignals(host, inputs, applied);
  return { values: { ...values, isPending }, actions };
}
