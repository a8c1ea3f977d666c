import { createTopK } from '../base/top-k.ts';
import { eachPosition, has } from '../indexing/bitmap.ts';
import type { ScoredRows } from './find-rows.ts';

/**
 * The positions of the `count` rows with the best scores, best first. Rows that tie keep their own order, or that of
 * `tieOrder`, which lists every position.
 */
export function bestPositions({ rows, scoreOf }: ScoredRows, count: number, tieOrder?: Uint32Array): number[] {
  const best = createTopK<number>(count, (left, right) => scoreOf(right) - scoreOf(left));
  let scoreToBeat = -Infinity;
  const consider = (position: number): void => {
    if (scoreOf(position) <= scoreToBeat) return;
    best.add(position);
    if (best.cutoff !== undefined) scoreToBeat = scoreOf(best.cutoff);
  };
  if (tieOrder) {
    for (const position of tieOrder) {
      if (has(rows, position)) consider(position);
    }
  } else {
    eachPosition(rows, consider);
  }
  return best.sorted();
}
