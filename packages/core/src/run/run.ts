import { isArray } from '../base/values.ts';
import { cached } from './cache.ts';
import { checkData } from './data.ts';
import { countTree, formatTree } from '../debug/tree.ts';
import { INDEXED, type Indexed } from './indexed.ts';
import { createSorter } from '../compile/order.ts';
import type { PreparedQuery } from '../compile/prepare.ts';

declare const console: { log(text: string): void };

/** Filters, sorts and slices. */
export function runQuery<T>(data: Iterable<T>, query: PreparedQuery): T[] {
  const { settings } = query;
  const { offset, limit } = settings;
  checkData(data);
  if (settings.debug) console.log(formatTree(countTree((data = [...data]), query.condition, query)));
  const select = (): T[] => {
    const rows = (data as Indexed<T>)[INDEXED]?.select(query, offset + limit) ?? scan(data, query, offset + limit);
    rows.splice(0, offset);
    return rows;
  };
  return settings.enableCache && !query.readsClock && 'length' in data
    ? cached(data as { length: number }, query, select)
    : select();
}

/** The first `count` matches in the query's order. */
function scan<T>(data: Iterable<T>, { predicate, settings }: PreparedQuery, count: number): T[] {
  const matches: T[] = [];
  const sorter = settings.order[0] && createSorter<T>(settings, count);
  const isEnough = (match: T): unknown => (sorter ? sorter.add(match) : matches.push(match) >= count);
  let at = 0;
  if (isArray(data)) {
    for (const { length } = data; at < length; at++) {
      const row = data[at] as T;
      if ((row !== undefined || at in data) && predicate(row, at, data) && isEnough(row)) break;
    }
  } else for (const row of data) if (predicate(row, at++) && isEnough(row)) break;
  return sorter?.sorted() ?? matches;
}
