import { attempt } from '../../base/attempt.ts';
import { isFunction } from '../../base/values.ts';
import type { FilterError } from '../../expression/errors.ts';
import { createKeys, type Keys } from '../../indexing/edits/keys.ts';
import { storedRowsOf, storeOf, storeWithRows } from '../../indexing/store-of.ts';
import type { Store } from '../../indexing/store.ts';
import type { Watch } from '../../indexing/structure.ts';
import { filterErrorOrThrow } from '../stages/capture.ts';
import type { FilterData } from '../types.ts';

/** Stays the same for as long as each dataset takes over what the one before it has built. */
interface Lineage {
  /** Made when the second array comes, so that the first answer does not wait for it. */
  keys?: Keys;
  key?: unknown;
  versions: number;
}

/** The rows to query. Bad data counts as no rows. */
export interface Dataset {
  data: FilterData<unknown>;
  store: Store<unknown>;
  /** Absent for an index, which follows edits by itself. */
  lineage: Lineage | undefined;
  error: FilterError | null;
}

/** A framework frees what watches the rows only when a lineage ends. */
const MAX_WATCHED_VERSIONS = 5000;

/** `undefined` if a key is missing or repeated, or `key` is none. The rows must then be read afresh. */
function carryOver({ store, lineage }: Dataset, data: Iterable<unknown>, key: unknown): Store<unknown> | undefined {
  // A function that is written inline is new in each render.
  if (!lineage || (lineage.keys && key !== lineage.key && !(isFunction(key) && isFunction(lineage.key)))) {
    return undefined;
  }
  return attempt(() => {
    lineage.key = key;
    lineage.keys ??= createKeys(isFunction(key) ? (row: unknown) => (lineage.key as typeof key)(row) : key);
    lineage.versions += 1;
    return storeWithRows(store, lineage.keys, data);
  });
}

/** With a `key`, a new array takes over what was built for the last. The same array again has been edited in place. */
export function nextDataset(
  previous: Dataset | undefined,
  data: FilterData<unknown>,
  key: unknown,
  watch?: Watch,
): Dataset {
  try {
    const rows = data ?? [];
    const index = storedRowsOf(rows);
    if (index) return { data, store: index.store, lineage: undefined, error: null };

    const isTooOld = watch && (previous?.lineage?.versions ?? 0) >= MAX_WATCHED_VERSIONS;
    const carried =
      previous && key !== undefined && data !== previous.data && !isTooOld && carryOver(previous, rows, key);
    if (carried) return { data, store: carried, lineage: previous.lineage, error: null };
    return { data, store: storeOf(rows, watch), lineage: { versions: 0 }, error: null };
  } catch (thrown) {
    return { data, store: storeOf([]), lineage: undefined, error: filterErrorOrThrow(thrown) };
  }
}
