import type { Expression } from '../../types/index.ts';
import { engineOptions } from '../options.ts';
import { capture, type Captured } from '../stages/capture.ts';
import { resolve, type Resolved } from '../stages/resolve.ts';
import { filterValues, scan, type Scan } from '../stages/scan.ts';
import type { FilterData, FilterValues, UsePaginatedFilterOptions } from '../types.ts';
import { keepCurrent, stage, type Getters, type SignalHost, type SignalModel } from './host.ts';

/** A hook's arguments as tracked getters, with the subtree's defaults merged into the options. */
export interface SignalInputs<T> {
  data: () => FilterData<T>;
  expression: () => Expression<T>;
  options: () => UsePaginatedFilterOptions<T> | undefined;
  /** Changes when a row has been edited in a way that the framework does not track. */
  revision?: () => unknown;
}

/** A computed copy of a value, which tracks all that is nested in it. */
export function captureSignal(host: SignalHost, read: () => unknown): () => Captured {
  return stage(host, (previous) => capture(previous, read));
}

/** The stages that every hook shares. */
export function evaluateSignals<T>(
  host: SignalHost,
  { data, options, revision }: Omit<SignalInputs<T>, 'expression'>,
  expression: () => Captured,
): { scan: () => Scan<T>; values: Getters<FilterValues<T>> } {
  const distinct = host.distinct ?? host.computed;
  const capturedOptions = captureSignal(host, () => engineOptions(options()));
  const resolved = stage<Resolved>(host, (previous) => resolve(previous, expression(), capturedOptions()));
  // A valid expression counts as the last valid one even if nothing reads its rows.
  keepCurrent(host, resolved);
  // The scan reads every row whenever it runs, so it must not run for a query that is unchanged.
  const active = distinct(() => resolved().active);
  const scanned = stage<Scan<T>>(host, (previous) => {
    revision?.();
    // A result from the cache would read no row, and the framework would then miss an edit of one.
    return scan(previous, data(), active(), { bypassCache: true });
  });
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
  const expression = captureSignal(host, inputs.expression);
  const { values } = evaluateSignals(host, inputs, expression);
  return { values, actions: {} };
}
