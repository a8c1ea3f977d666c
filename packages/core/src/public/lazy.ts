import { wholeNumber } from '../expression/rules.ts';
import { checkOption } from '../expression/settings.ts';
import { isArray } from '../base/values.ts';
import type { ExpressionFor, FilterOptions, LazyFilterIterator } from '../types/index.ts';
import { checkData } from '../run/data.ts';
import { indexOf } from '../run/indexed.ts';
import { prepareQuery, type PreparedQuery } from '../compile/prepare.ts';
import { runQuery } from '../run/run.ts';

function* stream<T>(data: Iterable<T>, query: PreparedQuery): LazyFilterIterator<T> {
  const { order, offset, limit, debug } = query.settings;
  // No row can be given before all are sorted, or counted.
  if (order.length || debug) return yield* runQuery(data, query);
  const rows = isArray(data) ? data : indexOf(data)?.rows;
  let at = -1;
  let found = 0;
  for (const row of data) {
    const isHole = (at++, row === undefined && rows && !(at in rows));
    if (isHole || !query.predicate(row, at, rows) || ++found <= offset) continue;
    yield row;
    if (found >= offset + limit) return;
  }
}

function* inChunks<T>(rows: Iterable<T>, size: number): LazyFilterIterator<T[]> {
  let chunk: T[] = [];
  for (const row of rows) {
    if (chunk.push(row) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length) yield chunk;
}

/** The matches one at a time, reading no more of the data than is asked for. With `orderBy` it must read it all first. */
export function filterLazy<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  options?: NoInfer<FilterOptions<T>>,
): LazyFilterIterator<T> {
  const query = prepareQuery(expression, options);
  checkData(data);
  return stream(data, query);
}

/** The first `count` matches, as an array. */
export function filterFirst<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  count = 1,
  options?: NoInfer<FilterOptions<T>>,
): T[] {
  const query = prepareQuery(expression, options);
  checkData(data);
  checkOption('count', count, wholeNumber(0));
  const limit = Math.min(count, query.settings.limit);
  return count ? runQuery(data, { ...query, settings: { ...query.settings, limit } }) : [];
}

/** Whether any row matches. It stops at the first. */
export function filterExists<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  options?: NoInfer<FilterOptions<T>>,
): boolean {
  const query = prepareQuery(expression, options);
  return runQuery(data, { ...query, settings: { ...query.settings, order: [], limit: 1 } }).length > 0;
}

/** How many rows `filter` would return, without keeping them. */
export function filterCount<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  options?: NoInfer<FilterOptions<T>>,
): number {
  const query = prepareQuery(expression, options);
  checkData(data);
  const { offset, limit, debug } = query.settings;
  const index = !debug && indexOf(data);
  if (index) return Math.max(0, Math.min(index.count(query) - offset, limit));
  const rows = stream(data, { ...query, settings: { ...query.settings, order: [] } });
  let count = 0;
  while (!rows.next().done) count++;
  return count;
}

/** The matches in arrays of `size`, each made when it is asked for. */
export function filterLazyChunked<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  size = 1000,
  options?: NoInfer<FilterOptions<T>>,
): LazyFilterIterator<T[]> {
  const rows = filterLazy(data, expression, options);
  checkOption('size', size, wholeNumber(1));
  return inChunks(rows, size);
}

/** All matches, in arrays of `size`. */
export function filterChunked<T>(
  data: Iterable<T>,
  expression: ExpressionFor<T>,
  size = 1000,
  options?: NoInfer<FilterOptions<T>>,
): T[][] {
  return [...filterLazyChunked(data, expression, size, options)];
}
