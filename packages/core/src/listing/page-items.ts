import type { Settings } from '../expression/settings.ts';
import { eachPosition, has, rowsAt, type Bitmap } from '../indexing/bitmap.ts';
import { rowsInOrder } from '../indexing/matching-rows.ts';
import type { Store } from '../indexing/store.ts';

/** The first `count` of the chosen rows, in the order of the settings. */
export const firstInOrder = <T>(store: Store<T>, chosen: Bitmap, settings: Settings, count: number): T[] =>
  settings.order.length
    ? rowsInOrder(store.rows, chosen, store.sortOrder(settings), count)
    : rowsAt(store.rows, chosen, count);

/** The `count` chosen rows with the best scores. The order of the settings decides between equal scores. */
export function firstByScore<T>(
  store: Store<T>,
  chosen: Bitmap,
  scoreOf: (position: number) => number,
  settings: Settings,
  count: number,
): T[] {
  const positions: number[] = [];
  if (settings.order.length) {
    for (const position of store.sortOrder(settings)) if (has(chosen, position)) positions.push(position);
  } else eachPosition(chosen, (position) => void positions.push(position));

  const scores = Float64Array.from(positions, scoreOf);
  const worstWanted = scores.slice().sort().at(-Math.min(count, scores.length))!;
  const contenders: number[] = [];
  scores.forEach((score, at) => score >= worstWanted && contenders.push(at));
  return contenders
    .sort((left, right) => scores[right]! - scores[left]!)
    .slice(0, count)
    .map((at) => store.rows[positions[at]!]!);
}
