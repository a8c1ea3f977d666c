import { keyOf } from '../base/key.ts';
import { createLruCache } from '../base/lru-cache.ts';
import type { Reader } from '../expression/declaration.ts';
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
  column(path: Path, reader: Reader | undefined, depth?: number): Column;
  /** The positions of all rows in the order of `settings.order`. */
  sortOrder(settings: Settings): Uint32Array;
  /** Builds something from the rows once for each name, which is compared by structure. */
  built<Built>(name: unknown, build: () => Built): Built;
}

/** Turns a build into a getter that keeps its result. A framework's `computed` builds anew when a row is edited. */
export type Remember = <Built>(build: () => Built) => () => Built;

const once: Remember = (build) => {
  let built: ReturnType<typeof build> | undefined;
  return () => {
    built ??= build();
    return built;
  };
};

/** Paths and sort keys may come from strangers, so only the most recently used are kept. */
const MAX_BUILT = 256;
const MAX_SORT_ORDERS = 32;

function keepingLatest(capacity: number, remember: Remember): Store<unknown>['built'] {
  const getters = createLruCache<() => unknown>(capacity);
  return <Built>(name: unknown, build: () => Built): Built => {
    const get = getters.get(keyOf(name), () => remember(build));
    return get() as Built;
  };
}

export function createStore<T>(rows: readonly T[], remember: Remember = once): Store<T> {
  const built = keepingLatest(MAX_BUILT, remember);
  const sortOrders = keepingLatest(MAX_SORT_ORDERS, remember);
  const column: Store<T>['column'] = (path, reader, depth) =>
    built(['column', path, reader?.key, depth], () => {
      // Where a path ends at no object, there is nothing below it, and one column serves both uses.
      const plain = depth !== undefined && path.length > 0 ? column(path, reader) : undefined;
      return plain && !plain.withObjects ? plain : buildColumn(rows, path, reader, depth);
    });
  return {
    rows,
    all: fullBitmap(rows.length),
    none: emptyBitmap(rows.length),
    column,
    sortOrder(settings) {
      const { order, fields, locale, timeZone } = settings;
      const readers = order.map(({ path }) => fields?.readerFor(path)?.key);
      return sortOrders([order, readers, locale, timeZone], () => buildSortOrder(rows, settings));
    },
    built,
  };
}
