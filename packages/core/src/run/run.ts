import { isArray } from '../base/values.ts';
import { createSorter } from '../compile/order.ts';
import { withSettings, type PreparedQuery } from '../compile/prepare.ts';
import { countTree, formatTree } from '../debug/tree.ts';
import { cached } from './cache.ts';
import { checkData, isHole } from './data.ts';
import { indexOf } from './indexed.ts';

declare const console: { log(text: string): void };

/** Filters, sorts and slices. */
export function runQuery<T>(data: Iterable<T>, query: PreparedQuery): T[] {
  checkData(data);
  if (query.settings.debug) {
    // An iterator can be read only once.
    const rows = [...data];
    console.log(formatTree(countTree(rows, query.condition, query)));
    return runQuery(rows, withSettings(query, { debug: false }));
  }
  const isCacheable = query.settings.enableCache && !query.readsClock && 'length' in data;
  return isCacheable ? cached(data as { length: number }, query, () => findPage(data, query)) : findPage(data, query);
}

function findPage<T>(data: Iterable<T>, query: PreparedQuery): T[] {
  const { offset, limit } = query.settings;
  const index = indexOf(data);
  const rows = index ? index.select(query, offset + limit) : scan(data, query, offset + limit);
  rows.splice(0, offset);
  return rows;
}

/** The first `count` matches in the query's order. */
function scan<T>(data: Iterable<T>, query: PreparedQuery, count: number): T[] {
  if (query.settings.order.length > 0) {
    const sorter = createSorter<T>(query.settings, count);
    eachMatch(data, query, (row) => {
      sorter.add(row);
      return false;
    });
    return sorter.sorted();
  }
  if (isArray(data)) return firstMatches(data as readonly T[], query, count);
  const matches: T[] = [];
  eachMatch(data, query, (row) => matches.push(row) >= count);
  return matches;
}

/** The commonest scan has a loop of its own, which spares it a call for each match. */
function firstMatches<T>(rows: readonly T[], { predicate }: PreparedQuery, count: number): T[] {
  const matches: T[] = [];
  const { length } = rows;
  for (let at = 0; at < length; at++) {
    const row = rows[at] as T;
    if (!isHole(row, at, rows) && predicate(row, at, rows) && matches.push(row) >= count) break;
  }
  return matches;
}

/** Calls `visit` with each match, until it returns true. */
function eachMatch<T>(data: Iterable<T>, { predicate }: PreparedQuery, visit: (row: T) => boolean): void {
  if (isArray(data)) {
    // As in `Array.prototype.filter`, rows that are added on the way are not visited.
    const { length } = data;
    for (let at = 0; at < length; at++) {
      const row = data[at] as T;
      if (!isHole(row, at, data) && predicate(row, at, data) && visit(row)) return;
    }
    return;
  }
  let at = 0;
  for (const row of data) {
    if (predicate(row, at) && visit(row)) return;
    at += 1;
  }
}
