import type { PreparedQuery } from '../compile/prepare.ts';
import { add, difference, eachPosition, has, intersection, rowsAt, sizeOf, type Bitmap } from './bitmap.ts';
import { estimate } from './estimate.ts';
import type { Store } from './store.ts';

/**
 * The rows that match a query's condition, of all rows or of those `within`.
 * Past the first `enough` matches, some may be left out.
 */
export function matchingRows<T>(store: Store<T>, query: PreparedQuery, enough = Infinity, within?: Bitmap): Bitmap {
  const { rows } = store;
  const estimated = estimate(store, query.condition, query);
  const narrow = (bitmap: Bitmap): Bitmap => (within ? intersection(bitmap, within) : bitmap);
  const certain = narrow(estimated.certain);
  if (estimated.certain === estimated.possible) return certain;
  const possible = narrow(estimated.possible);
  const matches = certain.slice();
  let found = 0;
  // To know when there are enough, the certain rows must be counted in their places.
  const toVisit = enough === Infinity ? difference(possible, certain) : possible;
  eachPosition(toVisit, (position) => {
    if (!has(certain, position) && !query.predicate(rows[position], position, rows)) return false;
    add(matches, position);
    found += 1;
    return found >= enough;
  });
  return matches;
}

/** The first `count` of some rows, in the order of `positions`. */
export function rowsInOrder<T>(rows: readonly T[], chosen: Bitmap, positions: Uint32Array, count: number): T[] {
  const size = Math.min(sizeOf(chosen), count);
  const found = new Array<T>(size);
  let filled = 0;
  for (let place = 0; filled < size; place++) {
    const position = positions[place]!;
    if (!has(chosen, position)) continue;
    found[filled] = rows[position]!;
    filled += 1;
  }
  return found;
}

/** The first `count` matches in the query's order. */
export function selectRows<T>(store: Store<T>, query: PreparedQuery, count: number): T[] {
  return query.settings.order.length > 0
    ? rowsInOrder(store.rows, matchingRows(store, query), store.sortOrder(query.settings), count)
    : rowsAt(store.rows, matchingRows(store, query, count), count);
}
