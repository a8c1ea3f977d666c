import { sortColumn } from '../compile/order.ts';
import type { Settings } from '../expression/settings.ts';
import type { SortKey, SortValue } from '../expression/sort-keys.ts';
import { codeCount, encode, valueOfCode } from './columns/dictionary.ts';
import { groupBy } from './sorted.ts';
import { inSlices, type Steps } from './steps.ts';
import type { Store } from './store.ts';
import type { Kept } from './structure.ts';

/** Sorting a text among many takes about as long as reading this many rows. */
const COST_OF_COLLATING = 20;

/** Each row's place by one key, equal for rows that tie. Only distinct values are compared, as comparing text is slow. */
function* rankRows(
  rows: readonly unknown[],
  key: SortKey,
  settings: Settings,
): Steps<{ ranks: Uint32Array; rankCount: number }> {
  const { read, compare } = sortColumn(key, settings);
  const values = new Array<SortValue>(rows.length);
  yield* inSlices(rows.length, (from, to) => {
    for (let position = from; position < to; position++) values[position] = read(rows[position]);
  });
  const { dictionary, codes } = yield* encode(values);
  const compareCodes = (left: number, right: number): number =>
    compare(valueOfCode(dictionary, left) as SortValue, valueOfCode(dictionary, right) as SortValue);

  // The last sort only has to merge these parts. Numbers are in order already.
  const parts = [Array.from(dictionary.numbers.keys())];
  const sortPart = (from: number, to: number): void => {
    parts.push(Array.from({ length: to - from }, (_, at) => dictionary.numbers.length + from + at).sort(compareCodes));
  };
  yield* inSlices(dictionary.others.length, sortPart, COST_OF_COLLATING);
  const sorted = parts.flat().sort(compareCodes);

  const rankOfCode = new Uint32Array(codeCount(dictionary));
  let rank = 0;
  sorted.forEach((code, at) => {
    if (at > 0 && compareCodes(sorted[at - 1]!, code) !== 0) rank += 1;
    rankOfCode[code] = rank;
  });
  return { ranks: codes.map((code) => rankOfCode[code]!), rankCount: rank + 1 };
}

/** One stable pass per key, from the last key to the first. */
function* buildSortOrder(rows: readonly unknown[], settings: Settings): Steps<Uint32Array> {
  let positions: Uint32Array = new Uint32Array(rows.length).map((_, position) => position);
  for (const key of [...settings.order].reverse()) {
    const { ranks, rankCount } = yield* rankRows(rows, key, settings);
    const rankAt = positions.map((position) => ranks[position]!);
    positions = groupBy(positions, rankAt, rankCount).items;
  }
  return positions;
}

/** The positions of all rows in the order of the settings, once that is built. The settings stand for the turn. */
export function sortOrderOf(store: Store<unknown>, settings: Settings): Kept<Uint32Array> | undefined {
  const { order, fields, locale, timeZone } = settings;
  const key = [order, order.map(({ path }) => fields?.readerFor(path)?.key), locale, timeZone];
  return store.ifBuilt({ key, build: (rows) => buildSortOrder(rows, settings) }, settings, 'orders');
}
