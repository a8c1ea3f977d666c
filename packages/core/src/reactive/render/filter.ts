import type { Expression } from '../../types/index.ts';
import { engineOptions } from '../options.ts';
import { capture, type Captured } from '../stages/capture.ts';
import { resolve, sameRequest, type Resolved } from '../stages/resolve.ts';
import { filterValues, lengthOf, scan, type Scan } from '../stages/scan.ts';
import type { FilterData, FilterValues, UsePaginatedFilterOptions } from '../types.ts';
import type { Draft, RenderModel } from './model.ts';

/** The arguments of a hook, with the subtree's defaults merged into the options. */
export type FilterInputs<T> = [data: FilterData<T>, expression: Expression<T>, options: UsePaginatedFilterOptions<T>];

/** Filters for one render. */
export type Evaluator<T> = (
  data: FilterData<T>,
  expression: Captured,
  options: UsePaginatedFilterOptions<T>,
) => Draft<FilterValues<T>> & { scan: Scan<T> };

/** Creates an evaluator that scans only when the data or the request in force has changed. */
export function createEvaluator<T>(): Evaluator<T> {
  let lastResolved: Resolved | undefined;
  let lastScan: Scan<T> | undefined;
  // Only a memo: it spares a render that is repeated before its commit (StrictMode, Suspense) a second scan.
  let draftScan: Scan<T> | undefined;

  return (data, expression, options) => {
    const settings = capture(undefined, () => engineOptions(options));
    const resolved = resolve(lastResolved, expression, settings);
    const isCurrent = (known: Scan<T> | undefined): boolean | undefined =>
      known &&
      known.data === data &&
      known.total === (lengthOf(data) ?? known.total) &&
      sameRequest(known.request, resolved.inForce);
    const current = [lastScan, draftScan].find(isCurrent) ?? (draftScan = scan(lastScan, data, resolved.inForce));
    return {
      result: filterValues(resolved, current),
      scan: current,
      commit() {
        lastResolved = resolved;
        lastScan = current;
        draftScan = undefined;
      },
    };
  };
}

/** The model behind `useFilter`. */
export function createFilterModel<T>(): RenderModel<FilterInputs<T>, FilterValues<T>> {
  const evaluate = createEvaluator<T>();
  return {
    read: (_queue, data, expression, options) =>
      evaluate(
        data,
        capture(undefined, () => expression),
        options,
      ),
  };
}
