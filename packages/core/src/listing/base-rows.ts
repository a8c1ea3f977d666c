import { callsUserCode } from '../compile/async-predicate.ts';
import type { PreparedQuery } from '../compile/prepare.ts';
import { meaningOf } from '../expression/condition.ts';
import type { Bitmap } from '../indexing/bitmap.ts';
import { matchingRows } from '../indexing/matching-rows.ts';
import type { Store } from '../indexing/store.ts';

/** The rows under the configured `where`, which are the same for every state. */
export interface BaseRows {
  readonly rows: Bitmap;
  /** Computes totals over these rows. Unless the rows can change, the store caches them under `name`. */
  total<Total>(name: unknown, compute: (rows: Bitmap) => Total): Total;
}

/** The clock moves, and a user's function may depend on more than the row. */
function isCacheable({ readsClock, settings, condition }: PreparedQuery): boolean {
  return !readsClock && !settings.customComparator && !callsUserCode(condition);
}

export function baseRows(store: Store<unknown>, query: PreparedQuery): BaseRows {
  if (!isCacheable(query)) {
    const rows = matchingRows(store, query);
    return { rows, total: (_name, compute) => compute(rows) };
  }
  const key = [meaningOf(query.condition), query.settings];
  const cachedRows = (): Bitmap => store.cached(['where', key], () => matchingRows(store, query));
  return {
    rows: cachedRows(),
    // The rows are read again inside the build, so that a store of signals tracks them as its dependency.
    total: (name, compute) => store.cached([name, key], () => compute(cachedRows())),
  };
}
