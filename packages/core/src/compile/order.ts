import type { Settings, SortKey } from '../expression/settings.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isArray, isNumeric, isObject, isString } from '../base/values.ts';
import { instantOf } from '../base/dates.ts';
import { elementsOf, needsCare, walker } from './walk.ts';

/** A value as it sorts: a number (dates and booleans too), text, or `undefined` for what has no place. */
export type SortValue = number | bigint | string | undefined;

export interface SortColumn {
  readonly read: (row: unknown) => SortValue;
  readonly compare: (left: SortValue, right: SortValue) => number;
}

/** How one key reads and compares rows. A row with several values sorts by the one that comes first. */
export function sortColumn({ path, descending }: SortKey, { locale, timeZone }: Settings): SortColumn {
  const zone = zoneNamed(timeZone);
  let collate: Intl.Collator['compare'] | undefined;

  const compare = (left: SortValue, right: SortValue): number => {
    if (left === right) return 0;
    if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
    const order = isString(left)
      ? isString(right)
        ? (collate ??= new Intl.Collator(locale as string, { numeric: true }).compare)(left, right)
        : 1
      : isString(right) || left < right
        ? -1
        : +(left > right);
    return descending ? -order : order;
  };

  let first: SortValue;
  const consider = (value: unknown): boolean => {
    const number = isNumeric(value) ? value : typeof value === 'boolean' ? +value : instantOf(value, zone);
    const sortable = isNumeric(number) ? number : isString(value) ? value : undefined;
    if (compare(sortable, first) < 0) first = sortable;
    return false;
  };
  const walk = walker(path, (value) => (isArray(value) ? elementsOf(value).some(consider) : consider(value)));
  const [key] = path.length > 1 || needsCare(path) ? [] : path;
  const read = (row: unknown): SortValue => {
    // The common case, a number in a field of the row, needs no walk.
    const value = key && isObject(row) && !isArray(row) && row[key];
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
  let kept: { row: T; values: SortValue[] }[] = [];
  let cutoff: SortValue[] | undefined;
  const trim = (): typeof kept =>
    (kept = kept
      .sort((left, right) => {
        let order = 0;
        for (let key = 0; !order && key < columns.length; key++)
          order = columns[key]!.compare(left.values[key], right.values[key]);
        return order;
      })
      .slice(0, count));
  return {
    add(row) {
      if (cutoff && lead.compare(lead.read(row), cutoff[0]) > 0) return;
      if (kept.push({ row, values: columns.map(({ read }) => read(row)) }) > 2 * count) cutoff = trim().at(-1)!.values;
    },
    sorted: () => trim().map(({ row }) => row),
  };
}

/** All the rows, in the order of the settings. */
export function sortRows<T>(rows: Iterable<T>, settings: Settings): T[] {
  const sorter = createSorter<T>(settings, Infinity);
  for (const row of rows) sorter.add(row);
  return sorter.sorted();
}
