import { createSorter, sortColumn } from '../compile/order.ts';
import type { Settings } from '../expression/settings.ts';
import { eachPosition, has, sizeOf, type Bitmap } from './bitmap.ts';
import { newPosition, toOldRows } from './edits/change.ts';
import type { RowList } from './edits/row-list.ts';
import { sortOrderOf } from './sort-order.ts';
import type { Store } from './store.ts';

/** Sorts just as many as are asked for. `each` visits positions in rising order. */
function sortSome(
  rows: RowList<unknown>,
  each: (visit: (position: number) => void) => void,
  settings: Settings,
  count: number,
): number[] {
  const sorter = createSorter<number>(settings, count, (position) => rows.at(position));
  each(sorter.add);
  return sorter.sorted();
}

function firstInOrder(order: Uint32Array, chosen: Bitmap, count: number): Uint32Array {
  const size = Math.min(sizeOf(chosen), count);
  const found = new Uint32Array(size);
  let filled = 0;
  for (let place = 0; filled < size; place++) {
    const position = order[place]!;
    if (!has(chosen, position)) continue;
    found[filled] = position;
    filled += 1;
  }
  return found;
}

/** Merges a few sorted positions into many, by a binary search for each. */
function merge(rows: RowList<unknown>, many: Uint32Array, few: readonly number[], settings: Settings): number[] {
  const columns = settings.order.map((key) => sortColumn(key, settings));
  const comesBefore = (left: number, right: number): boolean => {
    for (const { read, compare } of columns) {
      const order = compare(read(rows.at(left)), read(rows.at(right)));
      if (order !== 0) return order < 0;
    }
    return left < right;
  };

  const merged: number[] = [];
  let taken = 0;
  for (const position of few) {
    let low = taken;
    let high = many.length;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (comesBefore(many[middle]!, position)) low = middle + 1;
      else high = middle;
    }
    for (; taken < low; taken++) merged.push(many[taken]!);
    merged.push(position);
  }
  for (; taken < many.length; taken++) merged.push(many[taken]!);
  return merged;
}

/** The positions of the first `count` of some rows, in the order of the settings. Rows that tie keep their own. */
export function firstPositions(
  store: Store<unknown>,
  chosen: Bitmap,
  settings: Settings,
  count: number,
): number[] | Uint32Array {
  const { rows } = store;
  const order = sortOrderOf(store, settings);
  if (!order) return sortSome(rows, (visit) => eachPosition(chosen, visit), settings, count);
  const { built, change } = order;
  if (!change) return firstInOrder(built, chosen, count);

  const old = firstInOrder(built, toOldRows(chosen, change), count).map((position) => newPosition(position, change));
  const added = change.added.filter((position) => has(chosen, position));
  if (added.length === 0) return old;
  const sorted = sortSome(rows, (visit) => added.forEach(visit), settings, count);
  return merge(rows, old, sorted, settings).slice(0, count);
}
