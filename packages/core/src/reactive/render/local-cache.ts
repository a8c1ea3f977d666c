import { isArray } from '../../base/values.ts';
import { nextDataset, type Dataset } from '../listing/dataset.ts';
import { queryDataset, type ListingQuery, type Local } from '../listing/local.ts';
import { lengthOf, sameRows } from '../stages/scan.ts';
import type { FilterData } from '../types.ts';
import type { Draft } from './model.ts';

interface Entry {
  data: FilterData<unknown>;
  length: number | undefined;
  dataset: Dataset;
  queryKey: string;
  local: Local;
}

/** Queries a listing's rows for one render. */
export type LocalCache = (
  data: FilterData<unknown>,
  query: ListingQuery,
  refreshes: number,
  key: unknown,
) => Draft<Local>;

/** An array that is built inline is new in each render, and still holds the same rows. */
function holdsRows(entry: Entry, data: FilterData<unknown>): boolean {
  if (entry.length !== lengthOf(data)) return false;
  return entry.data === data || (isArray(data) && sameRows(entry.dataset.store.rows.toArray(), data));
}

/** Creates a cache that keeps the dataset while the rows are the same, and the result while the query is too. */
export function createLocalCache(): LocalCache {
  let committed: Entry | undefined;
  // Spares a render that is repeated before its commit (StrictMode, Suspense) a second query.
  let uncommitted: Entry | undefined;

  return (data, query, refreshes, key) => {
    const queryKey = [query.config.key, query.state.key, refreshes].join();
    const withSameRows = [committed, uncommitted].filter((entry) => entry && holdsRows(entry, data));
    const withSameQuery = withSameRows.find((entry) => entry?.queryKey === queryKey);
    const previous = committed && { ...committed.dataset, data: committed.data };
    const dataset = withSameRows[0]?.dataset ?? nextDataset(previous, data, key);
    const local = withSameQuery?.local ?? queryDataset(committed?.local, dataset, query);

    const entry = { data, length: lengthOf(data), dataset, queryKey, local };
    uncommitted = entry;
    return {
      result: local,
      commit() {
        committed = entry;
        uncommitted = undefined;
      },
    };
  };
}
