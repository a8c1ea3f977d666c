import { instantOf } from '../base/dates.ts';
import { zoneNamed, type Zone } from '../base/time-zone.ts';
import { createTopK } from '../base/top-k.ts';
import { isArray, isNumeric, isRecord, isString } from '../base/values.ts';
import type { Settings } from '../expression/settings.ts';
import type { SortKey } from '../expression/sort-keys.ts';
import { elementsOf, hasPlainKeys, walker } from './walk.ts';

/** A value as it sorts: a number (dates and booleans too), text, or `undefined` for what has no place. */
export type SortValue = number | bigint | string | undefined;

type Compare = (left: SortValue, right: SortValue) => number;

export interface SortColumn {
  readonly read: (row: unknown) => SortValue;
  readonly compare: Compare;
}

function toSortValue(value: unknown, zone: Zone): SortValue {
  if (isNumeric(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  const instant = instantOf(value, zone);
  if (!Number.isNaN(instant)) return instant;
  return isString(value) ? value : undefined;
}

/** Numbers come before text. What has no place comes last in both directions. */
function comparer({ descending }: SortKey, { locale }: Settings): Compare {
  // A collator is slow to make, and numbers need none.
  let collate: Intl.Collator['compare'] | undefined;

  function ascending(left: NonNullable<SortValue>, right: NonNullable<SortValue>): number {
    if (isString(left) && isString(right)) {
      collate ??= new Intl.Collator(locale as string, { numeric: true }).compare;
      return collate(left, right);
    }
    if (isString(left)) return 1;
    if (isString(right) || left < right) return -1;
    return left > right ? 1 : 0;
  }

  return (left, right) => {
    if (left === right) return 0;
    if (left === undefined) return 1;
    if (right === undefined) return -1;
    return descending ? ascending(right, left) : ascending(left, right);
  };
}

/** How one key reads and compares rows. A row with several values sorts by the one that comes first. */
export function sortColumn(sortKey: SortKey, settings: Settings): SortColumn {
  const { path } = sortKey;
  const zone = zoneNamed(settings.timeZone);
  const compare = comparer(sortKey, settings);

  let first: SortValue;
  const consider = (value: unknown): void => {
    const sortValue = toSortValue(value, zone);
    if (compare(sortValue, first) < 0) first = sortValue;
  };
  const walk = walker(path, (value) => {
    if (isArray(value)) elementsOf(value).forEach(consider);
    else consider(value);
    return false;
  });
  const key = path.length === 1 && hasPlainKeys(path) ? path[0] : undefined;
  const read = (row: unknown): SortValue => {
    // The common case, a number in a field of the row, needs no walk.
    const value = key !== undefined && isRecord(row) ? row[key] : undefined;
    if (isNumeric(value)) return value;
    first = undefined;
    walk(row);
    return first;
  };
  return { read, compare };
}

/** Takes rows one at a time, and gives the first of them in order. */
export interface Sorter<T> {
  add(row: T): void;
  sorted(): T[];
}

/** A stable sort that keeps only the first `count` rows. With a small count, most rows cost one comparison. */
export function createSorter<T>(settings: Settings, count: number): Sorter<T> {
  const columns = settings.order.map((key) => sortColumn(key, settings));
  const lead = columns[0]!;
  const best = createTopK<{ row: T; values: SortValue[] }>(count, (left, right) => {
    for (let key = 0; key < columns.length; key++) {
      const order = columns[key]!.compare(left.values[key], right.values[key]);
      if (order !== 0) return order;
    }
    return 0;
  });
  return {
    add(row) {
      if (best.cutoff && lead.compare(lead.read(row), best.cutoff.values[0]) > 0) return;
      best.add({ row, values: columns.map(({ read }) => read(row)) });
    },
    sorted: () => best.sorted().map(({ row }) => row),
  };
}

/** All the rows, in the order of the settings. */
export function sortRows<T>(rows: Iterable<T>, settings: Settings): T[] {
  const sorter = createSorter<T>(settings, Infinity);
  for (const row of rows) sorter.add(row);
  return sorter.sorted();
}
