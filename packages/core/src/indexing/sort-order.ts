import { sortColumn } from '../compile/order.ts';
import type { Settings } from '../expression/settings.ts';
import type { SortKey, SortValue } from '../expression/sort-keys.ts';
import { codeCount, encode, valueOfCode } from './dictionary.ts';
import { groupBy } from './sorted.ts';

/** Each row's place by one key, equal for rows that tie. Only distinct values are compared, as comparing text is slow. */
function rankRows(
  rows: readonly unknown[],
  key: SortKey,
  settings: Settings,
): { ranks: Uint32Array; rankCount: number } {
  const { read, compare } = sortColumn(key, settings);
  const { dictionary, codes } = encode(rows.map((row) => read(row)));
  const compareCodes = (left: number, right: number): number =>
    compare(valueOfCode(dictionary, left) as SortValue, valueOfCode(dictionary, right) as SortValue);
  const sorted = Array.from({ length: codeCount(dictionary) }, (_, code) => code).sort(compareCodes);

  const rankOfCode = new Uint32Array(sorted.length);
  let rank = 0;
  sorted.forEach((code, at) => {
    if (at > 0 && compareCodes(sorted[at - 1]!, code) !== 0) rank += 1;
    rankOfCode[code] = rank;
  });
  return { ranks: codes.map((code) => rankOfCode[code]!), rankCount: rank + 1 };
}

/** The positions of all rows in the order of the settings: one stable pass per key, from the last key to the first. */
export function buildSortOrder(rows: readonly unknown[], settings: Settings): Uint32Array {
  let positions: Uint32Array = new Uint32Array(rows.length).map((_, position) => position);
  for (const key of [...settings.order].reverse()) {
    const { ranks, rankCount } = rankRows(rows, key, settings);
    positions = groupBy(
      positions,
      positions.map((position) => ranks[position]!),
      rankCount,
    ).items;
  }
  return positions;
}
