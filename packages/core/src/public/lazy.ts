import { isArray } from '../base/values.ts';
import { prepareQuery, withSettings, type PreparedQuery } from '../compile/prepare.ts';
import { checkOption, wholeNumber } from '../expression/validators.ts';
import { checkData, isHole } from '../run/data.ts';
import { indexOf } from '../run/indexed.ts';
import { runQuery } from '../run/run.ts';
import type { DeclaredRow, ExpressionFor, FilterOptions, LazyFilterIterator, OptionsFor } from '../types/index.ts';

function* stream<T>(data: Iterable<T>, query: PreparedQuery): LazyFilterIterator<T> {
  const { order, offset, limit, debug } = query.settings;
  // No row can be given before all are sorted, or counted.
  if (order.length > 0 || debug) return yield* runQuery(data, query);
  const rows = isArray(data) ? data : indexOf(data)?.rows;
  let at = 0;
  let found = 0;
  for (const row of data) {
    if (!isHole(row, at, rows) && query.predicate(row, at, rows)) {
      found += 1;
      if (found > offset) yield row;
      if (found >= offset + limit) return;
    }
    at += 1;
  }
}

function* inChunks<T>(rows: Iterable<T>, size: number): LazyFilterIterator<T[]> {
  let chunk: T[] = [];
  for (const row of rows) {
    chunk.push(row);
    if (chunk.length === size) {
      yield chunk;
      chunk = [];
    }
  }
  if (chunk.length > 0) yield chunk;
}

/** The matches one at a time, reading no more of the data than is asked for. With `orderBy` it must read it all first. */
export function filterLazy<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): LazyFilterIterator<T> {
  const query = prepareQuery(expression, options);
  checkData(data);
  return stream(data, query);
}

/** The first `count` matches, as an array. */
export function filterFirst<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  count = 1,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): T[] {
  const query = prepareQuery(expression, options);
  checkData(data);
  checkOption('count', count, wholeNumber(0));
  if (count === 0) return [];
  return runQuery(data, withSettings(query, { limit: Math.min(count, query.settings.limit) }));
}

/** Whether any row matches. It stops at the first. */
export function filterExists<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): boolean {
  const query = prepareQuery(expression, options);
  return runQuery(data, withSettings(query, { order: [], limit: 1 })).length > 0;
}

/** How many rows `filter` would return, without keeping them. */
export function filterCount<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): number {
  const query = prepareQuery(expression, options);
  checkData(data);
  const { offset, limit, debug } = query.settings;
  const index = indexOf(data);
  if (index && !debug) return Math.max(0, Math.min(index.count(query) - offset, limit));
  const rows = stream(data, withSettings(query, { order: [] }));
  let count = 0;
  while (!rows.next().done) count += 1;
  return count;
}

/** The matches in arrays of `size`, each made when it is asked for. */
export function filterLazyChunked<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  size = 1000,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): LazyFilterIterator<T[]> {
  const rows = filterLazy<T, Fields>(data, expression, options);
  checkOption('size', size, wholeNumber(1));
  return inChunks(rows, size);
}

/** All matches, in arrays of `size`. */
export function filterChunked<T, Fields = unknown>(
  data: Iterable<T>,
  expression: ExpressionFor<DeclaredRow<T, Fields>>,
  size = 1000,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): T[][] {
  return [...filterLazyChunked<T, Fields>(data, expression, size, options)];
}
