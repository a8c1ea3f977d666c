import { createTopK } from '../base/top-k.ts';
import { eachPosition } from '../indexing/bitmap.ts';
import type { ScoredRows } from './find-rows.ts';

/** The positions of the `count` rows with the best scores, best first. Rows that tie keep their own order. */
export function bestPositions({ rows, scoreOf }: ScoredRows, count: number): number[] {
  const best = createTopK<number>(count, (left, right) => scoreOf(right) - scoreOf(left));
  let scoreToBeat = -Infinity;
  eachPosition(rows, (position) => {
    if (scoreOf(position) <= scoreToBeat) return;
    best.add(position);
    if (best.cutoff !== undefined) scoreToBeat = scoreOf(best.cutoff);
  });
  return best.sorted();
}
