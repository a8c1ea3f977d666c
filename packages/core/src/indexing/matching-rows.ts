import type { PreparedQuery } from '../compile/prepare.ts';
import { add, difference, eachPosition, has, intersection, rowsAt, sizeOf, type Bitmap } from './bitmap.ts';
import { estimate } from './estimate.ts';
import type { Store } from './store.ts';

/** The rows, of all or of those `within`, that match a query's condition. Without an order to follow, the search may end after the first `enough`. */
export function matchingRows<T>(store: Store<T>, query: PreparedQuery, enough = Infinity, within?: Bitmap): Bitmap {
  const { rows } = store;
  const estimated = estimate(store, query.condition, query);
  const narrow = (bitmap: Bitmap): Bitmap => (within ? intersection(bitmap, within) : bitmap);
  const certain = narrow(estimated.certain);
  if (estimated.certain === estimated.possible) return certain;
  const possible = narrow(estimated.possible);
  const matches = certain.slice();
  let found = 0;
  eachPosition(enough === Infinity ? difference(possible, certain) : possible, (position) => {
    if (!has(certain, position) && !query.predicate(rows[position], position, rows)) return false;
    add(matches, position);
    return ++found >= enough;
  });
  return matches;
}

/** The first `count` of some rows, in the order of `positions`. */
export function rowsInOrder<T>(rows: readonly T[], chosen: Bitmap, positions: Uint32Array, count: number): T[] {
  const size = Math.min(sizeOf(chosen), count);
  const found = new Array<T>(size);
  for (let place = 0, at = 0; at < size; place++) {
    const position = positions[place]!;
    if (has(chosen, position)) found[at++] = rows[position]!;
  }
  return found;
}

/** The first `count` matches in the query's order. */
export function selectRows<T>(store: Store<T>, query: PreparedQuery, count: number): T[] {
  return query.settings.order.length
    ? rowsInOrder(store.rows, matchingRows(store, query), store.sortOrder(query.settings), count)
    : rowsAt(store.rows, matchingRows(store, query, count), count);
}
