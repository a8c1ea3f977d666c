import { zoneNamed } from '../base/time-zone.ts';
import { comparer, toSortValue } from '../compile/order.ts';
import type { Settings } from '../expression/settings.ts';
import { facetKey } from './facet-value.ts';
import { readerOf } from './field.ts';
import type { FacetPlan } from './plan.ts';
import type { FacetEntry, FacetValue } from './types.ts';

/** Sorts distinct values as `orderBy` would. Those that tie there, as `1` and `true` do, go by their text. */
export function sortFacetValues(values: Iterable<FacetValue>, field: string, settings: Settings): FacetValue[] {
  const zone = zoneNamed(settings.timeZone);
  const compare = comparer({ descending: false }, readerOf(field, settings), settings);
  const compareText = (left: FacetValue, right: FacetValue): number => (String(left) < String(right) ? -1 : 1);
  return Array.from(values, (value) => ({ value, sortable: toSortValue(value, zone) }))
    .sort((left, right) => compare(left.sortable, right.sortable) || compareText(left.value, right.value))
    .map(({ value }) => value);
}

/** A facet's values, and at the same index the `count` and the `total` of each. */
export interface FacetCounts {
  readonly values: readonly FacetValue[];
  readonly counts: ArrayLike<number>;
  readonly totals: ArrayLike<number>;
  /** The indexes in the order of their values, unless the values are sorted. */
  readonly order?: Iterable<number>;
}

/** The entries that a facet shows: the first `limit` by count, and every selected value. */
export function facetEntries(
  { values, counts, totals, order = values.keys() }: FacetCounts,
  { field, selected, limit }: FacetPlan,
  settings: Settings,
): FacetEntry[] {
  const selectedKeys = new Set(selected.map(facetKey));
  const isSelectedAt = (index: number): boolean => selectedKeys.has(facetKey(values[index]!));
  const entryAt = (index: number): FacetEntry => {
    const count = counts[index]!;
    const isSelected = isSelectedAt(index);
    const disabled = count === 0 && !isSelected;
    return { value: values[index]!, count, total: totals[index]!, selected: isSelected, disabled };
  };

  const present: number[] = [];
  for (const index of order) {
    if (totals[index]! > 0) present.push(index);
  }
  const entries = present
    .sort((left, right) => counts[right]! - counts[left]!)
    .filter((index, rank) => rank < limit || isSelectedAt(index))
    .map(entryAt);
  return withAbsentSelections(entries, selected, (unsorted) => sortFacetValues(unsorted, field, settings));
}

/** Adds the selected values that no row has, so that they can be unticked. They sort among those with a count of 0. */
function withAbsentSelections(
  entries: FacetEntry[],
  selected: readonly FacetValue[],
  sort: (values: Iterable<FacetValue>) => FacetValue[],
): FacetEntry[] {
  const listed = new Set(entries.map(({ value }) => facetKey(value)));
  const absent = selected.filter((value) => !listed.has(facetKey(value)));
  if (absent.length === 0) return entries;

  const counted = entries.filter(({ count }) => count > 0);
  const uncounted = new Map(entries.filter(({ count }) => count === 0).map((entry) => [entry.value, entry]));
  for (const value of absent) uncounted.set(value, { value, count: 0, total: 0, selected: true, disabled: false });
  return [...counted, ...sort(uncounted.keys()).map((value) => uncounted.get(value)!)];
}
