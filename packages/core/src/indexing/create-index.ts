import { isRecord } from '../base/values.ts';
import { FilterError } from '../expression/errors.ts';
import { INDEXED } from '../run/indexed.ts';
import { sizeOf } from './bitmap.ts';
import { editRows } from './edits/edit-rows.ts';
import { createKeys, type Keys } from './edits/keys.ts';
import { matchingRows, selectRows } from './matching-rows.ts';
import { storedRowsOf, storeOf, storeWithRows, type StoredRows } from './store-of.ts';
import type { Store } from './store.ts';
import type { IndexEdit, IndexOptions, RowIndex } from './types.ts';

// Frozen, and an instance of a class, so that Vue, Svelte and Solid do not wrap it in a proxy.
class Index<T> implements RowIndex<T> {
  readonly length: number;
  declare readonly [INDEXED]: StoredRows<T>;

  constructor(store: Store<T>, keys: Keys | undefined) {
    this.length = store.rows.length;
    const stored: StoredRows<T> = {
      store,
      keys,
      get rows() {
        return store.rows.toArray();
      },
      select: (query, count) => selectRows(store, query, count),
      count: (query) => sizeOf(matchingRows(store, query)),
    };
    Object.freeze(Object.defineProperty(this, INDEXED, { value: stored }));
  }

  [Symbol.iterator](): Iterator<T> {
    return this[INDEXED].rows.values();
  }

  with(edit: IndexEdit<T>): Index<T> {
    const { store, keys } = this[INDEXED];
    if (!keys) {
      const message = "with needs an index that has a key. Make it with createIndex(rows, { key: 'id' }).";
      throw new FilterError('INVALID_OPTION', message, 'key');
    }
    return new Index(editRows(store, keys, edit), keys);
  }

  withRows(rows: Iterable<T>): Index<T> {
    const { store, keys } = this[INDEXED];
    return new Index(keys ? storeWithRows(store, keys, rows) : storeOf(rows), keys);
  }
}

/**
 * Takes a snapshot of rows that are filtered again and again. It builds what queries keep asking for, so do not edit
 * a row in place: give the index a `key`, and replace the row through `with`. Results equal those for the plain array.
 *
 * @example
 * const index = createIndex(cities, { key: 'id' });
 * filter(index.with({ put: [changed] }), { population: { $gte: 1e6 } }, { orderBy: 'name', limit: 20 });
 */
export function createIndex<T>(rows: Iterable<T>, options?: NoInfer<IndexOptions<T>> | number): RowIndex<T> {
  // `lists.map(createIndex)` passes a number.
  const key = isRecord(options) ? options.key : undefined;
  const keys = key === undefined ? storedRowsOf(rows)?.keys : createKeys(key);
  const store = storeOf(rows);
  keys?.rowsByKey(store);
  return new Index(store, keys);
}
