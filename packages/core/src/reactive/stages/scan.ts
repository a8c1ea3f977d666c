import { runQuery } from '../../run/run.ts';
import type { FilterError } from '../../expression/errors.ts';
import type { FilterData, FilterValues } from '../types.ts';
import { reportable } from './capture.ts';
import { prepare, type Request, type Resolved } from './resolve.ts';

/** One pass over the data. */
export interface Scan<T> {
  data: FilterData<T>;
  /** What was scanned: the data, or its rows if it does not tell its length. */
  source: Iterable<T>;
  request: Request | undefined;
  rows: T[];
  /** How many rows the data had. */
  total: number;
  error: FilterError | null;
}

/** Whether two lists hold the very same rows in the same order. */
export function sameRows<T>(a: readonly T[], b: readonly T[]): boolean {
  return a === b || (a.length === b.length && a.every((row, index) => Object.is(row, b[index])));
}

/** Keeps the earlier list while it holds the same rows, so that whatever depends on it rests. */
export function keepRows<Rows extends readonly unknown[]>(previous: Rows | undefined, rows: Rows): Rows {
  return previous && sameRows(previous, rows) ? previous : rows;
}

/** The length of an array or an index. Other iterables do not tell theirs. */
export function lengthOf(data: FilterData<unknown>): number | undefined {
  return (data as Partial<ArrayLike<unknown>> | null | undefined)?.length;
}

/** An iterator can be read only once, so the rows that it gave are kept. */
function sourceOf<T>(previous: Scan<T> | undefined, data: FilterData<T>): Iterable<T> {
  if (!data?.[Symbol.iterator] || lengthOf(data) !== undefined) return data ?? [];
  return previous?.data === data && (data as Partial<Iterator<T>>).next ? previous.source : [...data];
}

/** Runs the request in force. `tracked` goes past the result cache, which would hide edited rows from the framework. */
export function scan<T>(
  previous: Scan<T> | undefined,
  data: FilterData<T>,
  request: Request | undefined,
  tracked?: boolean,
): Scan<T> {
  const source = sourceOf(previous, data);
  let rows: T[] = [];
  let error: FilterError | null = null;
  try {
    if (request) {
      const query = prepare(request);
      rows = runQuery(source, tracked ? { ...query, settings: { ...query.settings, enableCache: false } } : query);
    }
  } catch (thrown) {
    error = reportable(thrown);
  }
  return { data, source, request, rows: keepRows(previous?.rows, rows), total: lengthOf(source) ?? 0, error };
}

/** What every hook reports. */
export function filterValues<T>(resolved: Resolved, { rows, total, error }: Scan<T>): FilterValues<T> {
  return { filtered: rows, isFiltering: rows.length < total, error: resolved.error ?? error };
}
