import { isArray } from '../base/values.ts';
import { checkData } from '../run/data.ts';
import { indexOf, type IndexedRows } from '../run/indexed.ts';
import type { Keys } from './edits/keys.ts';
import { RowList } from './edits/row-list.ts';
import { createStore, type Store } from './store.ts';
import type { Watch } from './structure.ts';

export interface StoredRows<T> extends IndexedRows<T> {
  readonly store: Store<T>;
  readonly keys: Keys | undefined;
}

function copyRows<T>(data: Iterable<T>): T[] {
  checkData(data);
  if (!isArray(data)) return [...data];
  // `filter` leaves out an array's holes, as a scan does, but is slow.
  return (data.includes(undefined) ? data.filter(() => true) : data.slice()) as T[];
}

export function storedRowsOf<T>(data: Iterable<T>): StoredRows<T> | undefined {
  checkData(data);
  return indexOf(data) as StoredRows<T> | undefined;
}

/** The store of an index, or a new one over a copy of other data. */
export function storeOf<T>(data: Iterable<T>, watch?: Watch): Store<T> {
  return storedRowsOf(data)?.store ?? createStore(copyRows(data), watch);
}

/** The version of a store that has other rows. Throws `INVALID_DATA` unless each has a key of its own. */
export function storeWithRows<T>(store: Store<T>, keys: Keys, data: Iterable<T>): Store<T> {
  const next = store.next(new RowList(copyRows(data)));
  keys.rowsByKey(next);
  return next;
}
