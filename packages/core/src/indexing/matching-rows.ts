import { callsUserCode } from '../compile/async-predicate.ts';
import type { PreparedQuery } from '../compile/prepare.ts';
import type { Settings } from '../expression/settings.ts';
import { add, difference, eachPosition, has, intersection, rowsAt, type Bitmap } from './bitmap.ts';
import { estimate } from './estimate.ts';
import { firstPositions } from './first-positions.ts';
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
  // Only a user's function is handed the whole array.
  const array = callsUserCode(query.condition) ? rows.toArray() : undefined;
  let found = 0;
  // To know when there are enough, the certain rows must be counted in their places.
  const toVisit = enough === Infinity ? difference(possible, certain) : possible;
  eachPosition(toVisit, (position) => {
    if (!has(certain, position) && !query.predicate(rows.at(position), position, array)) return false;
    add(matches, position);
    found += 1;
    return found >= enough;
  });
  return matches;
}

/** The first `count` of some rows, in the order of the settings. */
export function firstRows<T>(store: Store<T>, chosen: Bitmap, settings: Settings, count: number): T[] {
  const { rows } = store;
  if (settings.order.length > 0) return rows.pick(firstPositions(store, chosen, settings, count));
  if (rows.hasArray()) return rowsAt(rows.toArray(), chosen, count);
  const positions: number[] = [];
  eachPosition(chosen, (position) => positions.push(position) >= count);
  return rows.pick(positions);
}

/** The first `count` matches in the query's order. */
export function selectRows<T>(store: Store<T>, query: PreparedQuery, count: number): T[] {
  const { settings } = query;
  const enough = settings.order.length > 0 ? Infinity : count;
  return firstRows(store, matchingRows(store, query, enough), settings, count);
}
