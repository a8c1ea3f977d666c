import { countOr } from '../../base/count-or.ts';
import { keyOf } from '../../base/key.ts';
import type { FilterError } from '../../expression/errors.ts';
import { facetsAndRangesOf, readConfig } from '../../listing/config.ts';
import { pageOf } from '../../listing/page.ts';
import { queryStore } from '../../listing/query-store.ts';
import { rangeFigures } from '../../listing/range-column.ts';
import type { ListingResult } from '../../listing/types.ts';
import { filterErrorOrThrow, type Captured } from '../stages/capture.ts';
import { DEFAULT_PAGE_SIZE } from '../stages/paging.ts';
import { keepRows } from '../stages/scan.ts';
import type { Dataset } from './dataset.ts';
import { fieldsOf } from './inputs.ts';

export interface ListingQuery {
  config: Captured;
  state: Captured;
}

/** The outcome of a query over rows in memory. */
export interface Local {
  result: ListingResult;
  lastValid: ListingQuery | undefined;
  error: FilterError | null;
}

/** Runs a query. If it is invalid, the last valid one is run on the current rows. */
export function queryDataset(previous: Local | undefined, dataset: Dataset, query: ListingQuery): Local {
  const { result, error } = tryQuery(dataset, query);
  if (result) return { result: keepParts(previous?.result, result), lastValid: query, error: dataset.error };

  const lastValid = previous?.lastValid;
  const fallback = lastValid && tryQuery(dataset, lastValid).result;
  return {
    result: keepParts(previous?.result, fallback ?? emptyResult(query.config)),
    lastValid,
    error: dataset.error ?? error,
  };
}

function tryQuery(
  dataset: Dataset,
  { config, state }: ListingQuery,
): { result?: ListingResult; error: Local['error'] } {
  const error = config.error ?? state.error;
  if (error) return { error };
  try {
    return { result: queryStore(dataset.store, readConfig(config.value), state.value), error: null };
  } catch (thrown) {
    return { error: filterErrorOrThrow(thrown) };
  }
}

/** A result without rows, with the facets and ranges that a config names or declares, even an invalid one. */
function emptyResult(config: Captured): ListingResult {
  const written = fieldsOf(config.value);
  const { facets, ranges } = facetsAndRangesOf(written);
  const noFigures = rangeFigures(0, 0, 0, 0);
  return {
    items: [],
    total: 0,
    page: pageOf({ page: 1, pageSize: countOr(written.pageSize, DEFAULT_PAGE_SIZE) }, 0),
    facets: Object.fromEntries(Array.from(facets.keys(), (field) => [field, []])),
    ranges: Object.fromEntries(ranges.map((field) => [field, { result: noFigures, total: noFigures }])),
  };
}

/** Keeps the identity of each part that has not changed, so that nothing which depends on it runs again. */
export function keepParts(previous: ListingResult | undefined, next: ListingResult): ListingResult {
  if (!previous) return next;
  return {
    items: keepRows(previous.items, next.items),
    total: next.total,
    page: keepPart(previous.page, next.page),
    facets: keepPart(previous.facets, next.facets),
    ranges: keepPart(previous.ranges, next.ranges),
  };
}

/** Keeps the identity of plain data that has not changed. */
export function keepPart<Part>(previous: Part | undefined, next: Part): Part {
  return previous && (previous === next || keyOf(previous) === keyOf(next)) ? previous : next;
}
