import { isArray } from '../expression/values.ts';
import { cached } from './cache.ts';
import { checkData } from './data.ts';
import { countTree, formatTree } from './debug-tree.ts';
import { sortRows } from './order.ts';
import type { Query } from './query.ts';

declare const console: { log(text: string): void };

/** Filters, sorts and slices. */
export function runQuery<T>(data: Iterable<T>, query: Query): T[] {
  const { settings } = query;
  const { offset, limit } = settings;
  checkData(data);
  if (settings.debug) console.log(formatTree(countTree((data = [...data]), query.condition, query)));
  const select = (): T[] => {
    const rows = settings.order.length
      ? sortRows(scan(data, query, Infinity), settings, offset + limit)
      : scan(data, query, offset + limit);
    return offset ? rows.slice(offset) : rows;
  };
  return settings.enableCache && !query.readsClock && isArray(data) ? cached(data, query, select) : select();
}

/** The first `count` matches. */
function scan<T>(data: Iterable<T>, { predicate }: Query, count: number): T[] {
  const matches: T[] = [];
  let at = 0;
  if (isArray(data)) {
    for (const { length } = data; at < length; at++) {
      const row = data[at] as T;
      if ((row !== undefined || at in data) && predicate(row, at, data) && matches.push(row) >= count) break;
    }
  } else for (const row of data) if (predicate(row, at++) && matches.push(row) >= count) break;
  return matches;
}
