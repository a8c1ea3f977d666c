import { sortColumn } from '../compile/order.ts';
import type { Settings } from '../expression/settings.ts';
import { facetKey } from './facet-value.ts';
import type { FacetEntry, FacetValue } from './types.ts';

/** Distinct values in the order of `orderBy`. Those that tie there, as `1` and `true` do, go by their text. */
export function sortFacetValues(values: Iterable<FacetValue>, settings: Settings): FacetValue[] {
  const { read, compare } = sortColumn({ path: [], descending: false }, settings);
  return Array.from(values, (value) => ({ value, sortable: read(value) }))
    .sort((left, right) => compare(left.sortable, right.sortable) || (`${left.value}` < `${right.value}` ? -1 : 1))
    .map(({ value }) => value);
}

/** A facet's values in their order, and two counts for each. */
export interface FacetCounts {
  readonly values: readonly FacetValue[];
  readonly counts: ArrayLike<number>;
  readonly totals: ArrayLike<number>;
}

/** The entries that a facet shows: the first `limit` by count, and every selected value. */
export function facetEntries(
  { values, counts, totals }: FacetCounts,
  selected: readonly FacetValue[],
  limit: number,
  settings: Settings,
): FacetEntry[] {
  const selectedKeys = new Set(selected.map(facetKey));
  const isSelected = (value: FacetValue): boolean => selectedKeys.has(facetKey(value));
  const present: number[] = [];
  for (let at = 0; at < values.length; at++) if (totals[at]) present.push(at);
  const entries = present
    .sort((left, right) => counts[right]! - counts[left]!)
    .filter((at, place) => place < limit || isSelected(values[at]!))
    .map((at): FacetEntry => {
      const [value, count] = [values[at]!, counts[at]!];
      return { value, count, total: totals[at]!, selected: isSelected(value), disabled: !count && !isSelected(value) };
    });

  const listed = new Set(entries.map(({ value }) => facetKey(value)));
  const absent = selected.filter((value) => !listed.has(facetKey(value)));
  if (!absent.length) return entries;
  const uncounted = new Map(entries.filter(({ count }) => !count).map((entry) => [entry.value, entry]));
  for (const value of absent) uncounted.set(value, { value, count: 0, total: 0, selected: true, disabled: false });
  return [
    ...entries.filter(({ count }) => count),
    ...sortFacetValues(uncounted.keys(), settings).map((value) => uncounted.get(value)!),
  ];
}
