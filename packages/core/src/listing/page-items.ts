import type { Settings } from '../expression/settings.ts';
import { rowsAt, type Bitmap } from '../indexing/bitmap.ts';
import { rowsInOrder } from '../indexing/matching-rows.ts';
import type { Store } from '../indexing/store.ts';
import { bestPositions } from '../search/best-positions.ts';
import type { ScoredRows } from '../search/find-rows.ts';

/** The first `count` of the matches, in the order of the settings. */
export function firstInOrder<T>(store: Store<T>, matches: Bitmap, settings: Settings, count: number): T[] {
  if (settings.order.length === 0) return rowsAt(store.rows, matches, count);
  return rowsInOrder(store.rows, matches, store.sortOrder(settings), count);
}

/** The `count` matches with the best scores. The order of the settings decides between equal scores. */
export function firstByScore<T>(store: Store<T>, matches: ScoredRows, settings: Settings, count: number): T[] {
  const tieOrder = settings.order.length > 0 ? store.sortOrder(settings) : undefined;
  return bestPositions(matches, count, tieOrder).map((position) => store.rows[position]!);
}
