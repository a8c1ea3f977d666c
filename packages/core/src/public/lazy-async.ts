import { isArray, isFunction } from '../base/values.ts';
import type { AsyncExpression, DeclaredRow, FilterOptions, OptionsFor } from '../types/index.ts';
import type { DecidedBy } from '../types/values.ts';
import { toAsyncPredicate } from '../compile/async-predicate.ts';
import { checkData, isHole } from '../run/data.ts';
import { indexOf } from '../run/indexed.ts';
import { createSorter } from '../compile/order.ts';
import { prepareQuery, type PreparedQuery } from '../compile/prepare.ts';

type Source<T> = AsyncIterable<T> | Iterable<T>;

async function* stream<T>(data: Source<T>, query: PreparedQuery): AsyncGenerator<T, void, undefined> {
  const { order, offset, limit } = query.settings;
  const predicate = toAsyncPredicate(query.condition, query);
  const rows = isArray(data) ? data : indexOf(data)?.rows;
  const sorter = order.length > 0 ? createSorter<T>(query.settings, offset + limit) : undefined;
  let at = 0;
  let found = 0;
  for await (const row of data) {
    const isMatch = !isHole(row, at, rows) && (await predicate(row, at, rows));
    at += 1;
    if (!isMatch) continue;
    if (sorter) {
      sorter.add(row);
    } else {
      found += 1;
      if (found > offset) yield row;
      if (found >= offset + limit) return;
    }
  }
  if (sorter) yield* sorter.sorted().slice(offset);
}

/**
 * The matches of an async or plain iterable, one at a time. Functions in the expression may be async.
 *
 * @example for await (const order of filterLazyAsync(stream, { total: { $gt: 100 } })) console.log(order);
 */
export function filterLazyAsync<T, Fields = unknown>(
  data: AsyncIterable<T> | Iterable<T>,
  expression: DecidedBy<DeclaredRow<T, Fields>, AsyncExpression<DeclaredRow<T, Fields>>>,
  options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
): AsyncGenerator<T, void, undefined> {
  const query = prepareQuery(expression, options, { allowsAsync: true });
  const isAsync = isFunction((data as Partial<AsyncIterable<T>> | null)?.[Symbol.asyncIterator]);
  if (!isAsync) checkData(data);
  return stream(data, query);
}
