import { keyOf } from '../evaluate/key.ts';
import type { Path } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { emptyBitmap, fullBitmap, type Bitmap } from './bitmap.ts';
import { buildColumn, type Column } from './column.ts';
import { buildSortOrder } from './sort-order.ts';

/** A snapshot of rows, and what has been built over it. Its bitmaps are shared: never write to one. */
export interface Store<T> {
  readonly rows: readonly T[];
  readonly all: Bitmap;
  readonly none: Bitmap;
  /** With a `depth`, the column holds every value that a search finds below the path. */
  column(path: Path, depth?: number): Column;
  /** The positions of all rows in the order of `settings.order`. */
  sortOrder(settings: Settings): Uint32Array;
}

/** Paths and sort keys may come from strangers, so only the most recently used are kept. */
const MAX_COLUMNS = 256;
const MAX_SORT_ORDERS = 32;

function keepingLatest<Built>(most: number): (name: unknown, build: () => Built) => Built {
  const kept = new Map<string, Built>();
  return (name, build) => {
    const key = keyOf(name);
    const built = kept.get(key) ?? build();
    kept.delete(key);
    kept.set(key, built);
    if (kept.size > most) kept.delete(kept.keys().next().value!);
    return built;
  };
}

export function createStore<T>(rows: readonly T[]): Store<T> {
  const columns = keepingLatest<Column>(MAX_COLUMNS);
  const sortOrders = keepingLatest<Uint32Array>(MAX_SORT_ORDERS);
  const column: Store<T>['column'] = (path, depth) =>
    columns([path, depth], () => {
      // Where a path ends at no object, there is nothing below it, and one column serves both uses.
      const plain = depth && path.length ? column(path) : undefined;
      return plain && !plain.withObjects ? plain : buildColumn(rows, path, depth);
    });
  return {
    rows,
    all: fullBitmap(rows.length),
    none: emptyBitmap(rows.length),
    column,
    sortOrder: (settings) =>
      sortOrders([settings.order, settings.locale, settings.timeZone], () => buildSortOrder(rows, settings)),
  };
}
