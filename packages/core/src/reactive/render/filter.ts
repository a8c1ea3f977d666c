import type { Expression } from '../../types/index.ts';
import { engineOptions } from '../options.ts';
import { capture, type Captured } from '../stages/capture.ts';
import { resolve, sameQuery, type Query, type Resolved } from '../stages/resolve.ts';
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

/** Whether a scan was made of this data, at its present length, and for this query. */
function isScanOf<T>(known: Scan<T>, data: FilterData<T>, query: Query | undefined): boolean {
  const length = lengthOf(data) ?? known.total;
  return known.data === data && known.total === length && sameQuery(known.query, query);
}

/** Creates an evaluator that scans only when the data or the active query has changed. */
export function createEvaluator<T>(): Evaluator<T> {
  let lastResolved: Resolved | undefined;
  let lastScan: Scan<T> | undefined;
  // Spares a render that is repeated before its commit (StrictMode, Suspense) a second scan.
  let uncommittedScan: Scan<T> | undefined;

  function cachedScan(data: FilterData<T>, query: Query | undefined): Scan<T> {
    const cached = [lastScan, uncommittedScan].find((known) => known && isScanOf(known, data, query));
    if (cached) return cached;
    uncommittedScan = scan(lastScan, data, query);
    return uncommittedScan;
  }

  return (data, expression, options) => {
    const capturedOptions = capture(undefined, () => engineOptions(options));
    const resolved = resolve(lastResolved, expression, capturedOptions);
    const scanned = cachedScan(data, resolved.active);
    return {
      result: filterValues(resolved, scanned),
      scan: scanned,
      commit() {
        lastResolved = resolved;
        lastScan = scanned;
        uncommittedScan = undefined;
      },
    };
  };
}

/** The model behind `useFilter`. */
export function createFilterModel<T>(): RenderModel<FilterInputs<T>, FilterValues<T>> {
  const evaluate = createEvaluator<T>();
  return {
    read(_queue, data, expression, options) {
      const captured = capture(undefined, () => expression);
      return evaluate(data, captured, options);
    },
  };
}
