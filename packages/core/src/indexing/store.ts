import { keyOf } from '../base/key.ts';
import { createLruCache, type LruCache } from '../base/lru-cache.ts';
import { emptyBitmap, fullBitmap, type Bitmap } from './bitmap.ts';
import { changeBetween, largeChange, type Change } from './edits/change.ts';
import { RowList } from './edits/row-list.ts';
import type { Turn } from './steps.ts';
import { Structure, type Kept, type Recipe, type Version, type Watch } from './structure.ts';

/** One version of an index: a snapshot of rows, and what has been built. Its bitmaps are shared: never write to one. */
export interface Store<T> extends Version {
  readonly rows: RowList<T>;
  readonly all: Bitmap;
  readonly none: Bitmap;
  /** What a query can do without. Until that is built, each turn takes one step of the build and gets `undefined`. */
  ifBuilt<Built>(recipe: Recipe<Built>, turn: Turn, kind?: 'columns' | 'orders'): Kept<Built> | undefined;
  /** Whether a query has asked for the column with this key, and not too long ago. */
  knows(key: unknown): boolean;
  /** What a query needs, built now if it must be, and up to date. */
  built<Built>(recipe: Required<Recipe<Built>>): Built;
  /** Computes something once for these very rows. `name` is compared by structure. */
  cached<Value>(name: unknown, compute: () => Value): Value;
  /** The version with other rows, which takes over what has been built. A known `change` spares it comparing them. */
  next(rows: RowList<T>, change?: Change): Store<T>;
}

interface Slot {
  /** How many edits the index had seen when it was last used. */
  editsAtUse: number;
  structure?: Structure<unknown>;
  cache?: { rows: RowList<unknown>; value: unknown; isStale?: () => boolean };
}

/**
 * What all versions of an index share. Each structure follows whichever version asks for it, by comparing its rows
 * with those that it knows. So an earlier version still answers, and no version holds on to another.
 */
interface Shared {
  readonly columns: LruCache<Slot>;
  readonly orders: LruCache<Slot>;
  readonly watch: Watch | undefined;
  edits: number;
}

/** Paths and sort keys may come from strangers, so only the most recently used are kept. */
const MAX_COLUMNS = 256;
const MAX_ORDERS = 32;

function createVersion<T>(
  rows: RowList<T>,
  shared: Shared,
  changes = new WeakMap<object, Change | undefined>(),
): Store<T> {
  const version: Version = {
    rows,
    changeSince(old) {
      if (!changes.has(old)) changes.set(old, changeBetween(old.toArray(), rows.toArray()));
      return changes.get(old);
    },
  };

  function slotFor(name: unknown, slots: LruCache<Slot>): Slot {
    const slot = slots.get(keyOf(name), () => ({ editsAtUse: 0 }));
    slot.editsAtUse = shared.edits;
    return slot;
  }

  function structureFor<Built>({ key }: Recipe<Built>, slots: LruCache<Slot>): Structure<Built> {
    const slot = slotFor(key, slots);
    slot.structure ??= new Structure(shared.watch);
    return slot.structure as Structure<Built>;
  }

  return {
    ...version,
    rows,
    all: fullBitmap(rows.length),
    none: emptyBitmap(rows.length),
    ifBuilt: (recipe, turn, kind = 'columns') => structureFor(recipe, shared[kind]).use(recipe, version, turn, false),
    knows: (key) => shared.columns.has(keyOf(key)),
    // The rows stand for the turn, so that a rebuild cannot end between two uses in one query.
    built: (recipe) => structureFor(recipe, shared.columns).use(recipe, version, rows, true)!.built,
    cached<Value>(name: unknown, compute: () => Value): Value {
      const slot = slotFor(name, shared.columns);
      if (slot.cache?.rows !== rows || slot.cache.isStale?.()) {
        const cache: Slot['cache'] = { rows, value: undefined };
        const fill = (): void => {
          cache.value = compute();
        };
        if (shared.watch) cache.isStale = shared.watch(fill);
        else fill();
        slot.cache = cache;
      }
      return slot.cache.value as Value;
    },
    next(nextRows, change = changeBetween(rows.toArray(), nextRows.toArray())) {
      shared.edits += change?.size ?? largeChange(nextRows.length) + 1;
      // What has not been used for this long would be built afresh anyway, and keeps old rows alive.
      const isLeftBehind = ({ editsAtUse }: Slot): boolean => shared.edits - editsAtUse > largeChange(nextRows.length);
      shared.columns.removeWhere(isLeftBehind);
      shared.orders.removeWhere(isLeftBehind);
      return createVersion(nextRows, shared, new WeakMap([[rows, change]]));
    },
  };
}

export function createStore<T>(rows: readonly T[], watch?: Watch): Store<T> {
  return createVersion(new RowList(rows), {
    columns: createLruCache(MAX_COLUMNS),
    orders: createLruCache(MAX_ORDERS),
    watch,
    edits: 0,
  });
}
