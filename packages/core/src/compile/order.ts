import { listIn } from '../base/collections.ts';
import { instantOf } from '../base/dates.ts';
import { zoneNamed, type Zone } from '../base/time-zone.ts';
import { createTopK } from '../base/top-k.ts';
import { plainValue } from '../base/value-objects.ts';
import { isNumeric, isRecord, isString } from '../base/values.ts';
import type { Reader } from '../expression/declaration.ts';
import type { Settings } from '../expression/settings.ts';
import type { CompareSortValues, SortKey, SortValue } from '../expression/sort-keys.ts';
import { elementsOf, hasPlainKeys, walkerFor } from './walk.ts';

type Compare = (left: SortValue, right: SortValue) => number;

export interface SortColumn {
  readonly read: (row: unknown) => SortValue;
  readonly compare: Compare;
}

export function toSortValue(given: unknown, zone: Zone): SortValue {
  const value = plainValue(given);
  if (isNumeric(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  const instant = instantOf(value, zone);
  if (!Number.isNaN(instant)) return instant;
  return isString(value) ? value : undefined;
}

/** Numbers come before text. */
function naturalOrder({ locale }: Settings): CompareSortValues {
  // A collator is slow to make, and numbers need none.
  let collate: Intl.Collator['compare'] | undefined;
  return (left, right) => {
    if (isString(left) && isString(right)) {
      collate ??= new Intl.Collator(locale as string, { numeric: true }).compare;
      return collate(left, right);
    }
    if (isString(left)) return 1;
    if (isString(right) || left < right) return -1;
    return left > right ? 1 : 0;
  };
}

/** What has no place comes last in both directions, or first if the key says so. */
export function comparer(
  { descending, nullsFirst }: Omit<SortKey, 'path'>,
  reader: Reader | undefined,
  settings: Settings,
): Compare {
  const zone = zoneNamed(settings.timeZone);
  const natural = naturalOrder(settings);
  const ascending = reader?.ordering?.(natural, (value) => toSortValue(value, zone), settings) ?? natural;
  const placeOfMissing = nullsFirst ? -1 : 1;
  return (left, right) => {
    if (left === right) return 0;
    if (left === undefined) return placeOfMissing;
    if (right === undefined) return -placeOfMissing;
    return descending ? ascending(right, left) : ascending(left, right);
  };
}

/** How one key reads and compares rows. A row with several values sorts by the one that comes first. */
export function sortColumn(sortKey: SortKey, settings: Settings): SortColumn {
  const { path } = sortKey;
  const zone = zoneNamed(settings.timeZone);
  const reader = settings.fields?.readerFor(path);
  const compare = comparer(sortKey, reader, settings);

  let first: SortValue;
  const consider = (value: unknown): void => {
    const sortValue = toSortValue(value, zone);
    if (sortValue !== undefined && (first === undefined || compare(sortValue, first) < 0)) first = sortValue;
  };
  const walk = walkerFor(path, reader, (value) => {
    const list = listIn(value);
    if (list) elementsOf(list).forEach(consider);
    else consider(value);
    return false;
  });
  const keepsNumbers = !reader || (reader.converting && reader.field?.type === 'number');
  const key = keepsNumbers && path.length === 1 && hasPlainKeys(path) ? path[0] : undefined;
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

/** A stable sort that keeps only the first `count` rows. With a small count, most rows cost one comparison. With `rowOf`, it sorts items that stand for rows. */
export function createSorter<T>(settings: Settings, count: number, rowOf?: (item: T) => unknown): Sorter<T> {
  const columns = settings.order.map((key) => sortColumn(key, settings));
  const lead = columns[0]!;
  const best = createTopK<{ item: T; values: SortValue[] }>(count, (left, right) => {
    for (let key = 0; key < columns.length; key++) {
      const order = columns[key]!.compare(left.values[key], right.values[key]);
      if (order !== 0) return order;
    }
    return 0;
  });
  return {
    add(item) {
      const row = rowOf ? rowOf(item) : item;
      if (best.cutoff && lead.compare(lead.read(row), best.cutoff.values[0]) > 0) return;
      best.add({ item, values: columns.map(({ read }) => read(row)) });
    },
    sorted: () => best.sorted().map(({ item }) => item),
  };
}

/** All the rows, in the order of the settings. */
export function sortRows<T>(rows: Iterable<T>, settings: Settings): T[] {
  const sorter = createSorter<T>(settings, Infinity);
  for (const row of rows) sorter.add(row);
  return sorter.sorted();
}
