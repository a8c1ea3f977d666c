import type { Expression } from '../../types/index.ts';
import { engineOptions } from '../options.ts';
import { capture, type Captured } from '../stages/capture.ts';
import { resolve, type Resolved } from '../stages/resolve.ts';
import { filterValues, scan, type Scan } from '../stages/scan.ts';
import type { FilterData, FilterValues, UsePaginatedFilterOptions } from '../types.ts';
import { stage, type Getters, type SignalHost, type SignalModel } from './host.ts';

/** A hook's arguments as tracked getters, with the subtree's defaults merged into the options. */
export interface SignalInputs<T> {
  data: () => FilterData<T>;
  expression: () => Expression<T>;
  options: () => UsePaginatedFilterOptions<T> | undefined;
}

/** Follows an expression, down to its nested values. */
export function captureSignal(host: SignalHost, read: () => unknown): () => Captured {
  return stage(host, (previous) => capture(previous, read));
}

/** The stages that every hook shares. */
export function evaluateSignals<T>(
  host: SignalHost,
  { data, options }: Omit<SignalInputs<T>, 'expression'>,
  expression: () => Captured,
): { scan: () => Scan<T>; values: Getters<FilterValues<T>> } {
  const settings = captureSignal(host, () => engineOptions(options()));
  const resolved = stage<Resolved>(host, (previous) => resolve(previous, expression(), settings()));
  // A good expression counts as the last good one even if nobody looked at its rows.
  host.watch(resolved, () => {});
  // The scan cannot tell an edited row from any other reason to run, so it runs whenever it is woken.
  const inForce = (host.distinct ?? host.computed)(() => resolved().inForce);
  const scanned = stage<Scan<T>>(host, (previous) => scan(previous, data(), inForce(), true));
  const values = host.computed(() => filterValues(resolved(), scanned()));
  return {
    scan: scanned,
    values: {
      filtered: () => values().filtered,
      isFiltering: () => values().isFiltering,
      error: () => values().error,
    },
  };
}

/** The model behind `useFilter`. */
export function createFilterSignals<T>(host: SignalHost, inputs: SignalInputs<T>): SignalModel<FilterValues<T>> {
  return { values: evaluateSignals(host, inputs, captureSignal(host, inputs.expression)).values, actions: {} };
}
