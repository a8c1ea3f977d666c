import type { Settings } from '../expression/settings.ts';
import { add, bitmapOf, eachPosition, emptyBitmap } from '../indexing/bitmap.ts';
import { firstPositions } from '../indexing/first-positions.ts';
import type { Store } from '../indexing/store.ts';
import { bestPositions } from '../search/best-positions.ts';
import type { ScoredRows } from '../search/find-rows.ts';

/** The best positions again, with the order of the settings between equal scores. */
function withTiesInOrder(store: Store<unknown>, matches: ScoredRows, best: number[], settings: Settings): number[] {
  const { scoreOf } = matches;
  const { length } = store.rows;
  // Of the rows with the lowest score that gets in, the order also decides which do.
  const lowest = scoreOf(best.at(-1)!);
  const tied = emptyBitmap(length);
  eachPosition(matches.rows, (position) => {
    if (scoreOf(position) === lowest) add(tied, position);
  });
  const better = best.filter((position) => scoreOf(position) > lowest);
  const betterInOrder = [...firstPositions(store, bitmapOf(better, length), settings, Infinity)];
  return [
    ...betterInOrder.sort((left, right) => scoreOf(right) - scoreOf(left)),
    ...firstPositions(store, tied, settings, best.length - better.length),
  ];
}

/** The `count` matches with the best scores. The order of the settings decides between equal scores. */
export function firstByScore<T>(store: Store<T>, matches: ScoredRows, settings: Settings, count: number): T[] {
  const best = bestPositions(matches, count);
  const positions =
    settings.order.length > 0 && best.length > 0 ? withTiesInOrder(store, matches, best, settings) : best;
  return store.rows.pick(positions);
}
