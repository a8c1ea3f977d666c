import { isNullish } from '../../base/values.ts';
import type { PreparedQuery } from '../../compile/prepare.ts';
import type { FilterError } from '../../expression/errors.ts';
import { runQuery } from '../../run/run.ts';
import type { FilterData, FilterValues } from '../types.ts';
import { filterErrorOrThrow } from './capture.ts';
import { prepare, type Query, type Resolved } from './resolve.ts';

/** One pass over the data. */
export interface Scan<T> {
  data: FilterData<T>;
  /** What was scanned: the data, or its rows if it does not tell its length. */
  source: Iterable<T>;
  query: Query | undefined;
  rows: T[];
  /** How many rows the data had. */
  total: number;
  error: FilterError | null;
}

/** Whether two lists hold the very same rows in the same order. */
export function sameRows<T>(a: readonly T[], b: readonly T[]): boolean {
  return a === b || (a.length === b.length && a.every((row, index) => Object.is(row, b[index])));
}

/** Keeps the earlier list while it holds the same rows, so that nothing which depends on it runs again. */
export function keepRows<Rows extends readonly unknown[]>(previous: Rows | undefined, rows: Rows): Rows {
  return previous && sameRows(previous, rows) ? previous : rows;
}

/** The length of an array or an index. Other iterables do not tell theirs. */
export function lengthOf(data: FilterData<unknown>): number | undefined {
  return (data as Partial<ArrayLike<unknown>> | null | undefined)?.length;
}

/** Whether the data is an iterator, which can be read only once. */
export function isIterator(data: unknown): data is IterableIterator<unknown> {
  const candidate = data as Partial<IterableIterator<unknown>> | null | undefined;
  return Boolean(candidate?.next && candidate[Symbol.iterator]);
}

/** The data in a form that tells its length and can be read again. */
function sourceOf<T>(previous: Scan<T> | undefined, data: FilterData<T>): Iterable<T> {
  if (isNullish(data)) return [];
  // What is not iterable is passed on, for the engine to refuse.
  if (!data[Symbol.iterator] || lengthOf(data) !== undefined) return data;
  // The rows that an iterator gave are kept.
  return previous?.data === data && isIterator(data) ? previous.source : [...data];
}

function withoutCache(query: PreparedQuery): PreparedQuery {
  return { ...query, settings: { ...query.settings, enableCache: false } };
}

/** Runs a query over the data. Without a query, no row matches. */
export function scan<T>(
  previous: Scan<T> | undefined,
  data: FilterData<T>,
  query: Query | undefined,
  { bypassCache = false }: { bypassCache?: boolean } = {},
): Scan<T> {
  const source = sourceOf(previous, data);
  let rows: T[] = [];
  let error: FilterError | null = null;
  try {
    if (query) {
      const prepared = prepare(query);
      rows = runQuery(source, bypassCache ? withoutCache(prepared) : prepared);
    }
  } catch (thrown) {
    error = filterErrorOrThrow(thrown);
  }
  return { data, source, query, rows: keepRows(previous?.rows, rows), total: lengthOf(source) ?? 0, error };
}

/** What every hook reports. */
export function filterValues<T>(resolved: Resolved, { rows, total, error }: Scan<T>): FilterValues<T> {
  return { filtered: rows, isFiltering: rows.length < total, error: resolved.error ?? error };
}
