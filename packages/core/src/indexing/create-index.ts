import { checkData } from '../run/data.ts';
import { INDEXED, indexOf, type IndexedRows } from '../run/indexed.ts';
import { isArray } from '../base/values.ts';
import { sizeOf } from './bitmap.ts';
import { matchingRows, selectRows } from './matching-rows.ts';
import { createStore, type Remember, type Store } from './store.ts';

/** A snapshot of rows that answers queries faster than an array. Pass it wherever data is expected. */
export interface RowIndex<T> extends Iterable<T> {
  /** How many rows it holds. */
  readonly length: number;
}

interface StoredRows<T> extends IndexedRows<T> {
  readonly store: Store<T>;
}

// Frozen, and an instance of a class, so that Vue, Svelte and Solid do not wrap it in a proxy.
class Index<T> implements RowIndex<T> {
  readonly length: number;
  declare readonly [INDEXED]: StoredRows<T>;

  constructor(store: Store<T>) {
    this.length = store.rows.length;
    const stored: StoredRows<T> = {
      store,
      rows: store.rows,
      select: (query, count) => selectRows(store, query, count),
      count: (query) => sizeOf(matchingRows(store, query)),
    };
    Object.freeze(Object.defineProperty(this, INDEXED, { value: stored }));
  }

  [Symbol.iterator](): Iterator<T> {
    return this[INDEXED].rows.values();
  }
}

/** The store of an index, or a new one over a copy of other data. */
export function storeOf<T>(data: Iterable<T>, remember?: Remember): Store<T> {
  checkData(data);
  const index = indexOf(data) as StoredRows<T> | undefined;
  if (index) return index.store;
  // `filter` on an array leaves out its holes, as a scan does.
  return createStore(isArray(data) ? (data.filter(() => true) as T[]) : [...data], remember);
}

/**
 * Takes a snapshot of rows that are filtered again and again. It builds what a query needs on first use and keeps it,
 * so do not edit the rows afterwards. Results always equal those for the plain array.
 *
 * @example
 * const index = createIndex(cities);
 * filter(index, { population: { $gte: 1e6 } }, { orderBy: 'name', limit: 20 });
 */
export function createIndex<T>(rows: Iterable<T>): RowIndex<T> {
  return new Index(storeOf(rows));
}
