import type { Settings, SortKey } from '../expression/settings.ts';
import { zoneNamed } from '../expression/time-zone.ts';
import { isArray, isBoolean, isNumeric, isString } from '../expression/values.ts';
import { instantOf } from '../operators/dates.ts';
import { elementsOf, walker } from './walk.ts';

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
    const number = isNumeric(value) ? value : isBoolean(value) ? +value : instantOf(value, zone);
    const sortable = isNumeric(number) ? number : isString(value) ? value : undefined;
    if (compare(sortable, first) < 0) first = sortable;
    return false;
  };
  const walk = walker(path, (value) => (isArray(value) ? elementsOf(value).some(consider) : consider(value)));
  const read = (row: unknown): SortValue => {
    first = undefined;
    walk(row);
    return first;
  };
  return { read, compare };
}

/** The first `count` rows in the order of `settings`, stably. With a small count, most rows cost one comparison. */
export function sortRows<T>(rows: readonly T[], settings: Settings, count: number): T[] {
  const columns = settings.order.map((key) => sortColumn(key, settings));
  const values = columns.map(({ read }) => rows.map(read));
  const compare = (left: number, right: number): number => {
    for (let key = 0; key < columns.length; key++) {
      const order = columns[key]!.compare(values[key]![left], values[key]![right]);
      if (order) return order;
    }
    return 0;
  };

  let kept: number[] = [];
  let cutoff: number | undefined;
  const trim = (): number[] => (kept = kept.sort(compare).slice(0, count));
  for (let at = 0; at < rows.length; at++) {
    if ((cutoff === undefined || compare(at, cutoff) < 0) && kept.push(at) > 2 * count) cutoff = trim().at(-1);
  }
  return trim().map((at) => rows[at]!);
}
