import { isArray } from '../expression/values.ts';
import { cached } from './cache.ts';
import { checkData } from './data.ts';
import { countTree, printTree } from './debug-tree.ts';
import { sortRows } from './order.ts';
import type { Query } from './query.ts';

/** Filters, sorts and slices. */
export function runQuery<T>(data: Iterable<T>, query: Query): T[] {
  checkData(data);
  const { debug, enableCache, verbose } = query.settings;
  if (debug) {
    const rows = [...data];
    data = rows;
    printTree(countTree(rows, query.condition, query), verbose);
  }
  return enableCache && !query.readsClock && isArray(data)
    ? cached(data, query, () => select(data, query))
    : select(data, query);
}

function select<T>(data: Iterable<T>, query: Query): T[] {
  const { order, offset, limit } = query.settings;
  const end = offset + limit;
  const rows = order.length ? sortRows(scan(data, query, Infinity), query.settings, end) : scan(data, query, end);
  return offset ? rows.slice(offset) : rows;
}

/** The first `count` matches. */
function scan<T>(data: Iterable<T>, { predicate }: Query, count: number): T[] {
  const matches: T[] = [];
  if (isArray(data)) {
    for (let at = 0, { length } = data; at < length; at++) {
      const row = data[at] as T;
      if ((row !== undefined || at in data) && predicate(row, at, data) && matches.push(row) >= count) break;
    }
  } else {
    let at = 0;
    for (const row of data) if (predicate(row, at++) && matches.push(row) >= count) break;
  }
  return matches;
}
