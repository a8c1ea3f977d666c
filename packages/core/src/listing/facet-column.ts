import type { Settings } from '../expression/settings.ts';
import type { Bitmap } from '../indexing/bitmap.ts';
import type { Store } from '../indexing/store.ts';
import { sortFacetValues } from './facet-entries.ts';
import { facetKey, toFacetValue } from './facet-value.ts';
import { eachStretch, readRowValues, type RowValues } from './row-values.ts';
import type { FacetValue } from './types.ts';

/** A facet's distinct values in their order, and for each row the places of those that it has, each once. */
export interface FacetColumn {
  readonly distinct: readonly FacetValue[];
  readonly places: RowValues<Uint32Array>;
}

function buildFacetColumn(rows: readonly unknown[], field: string, settings: Settings): FacetColumn {
  const seen = new Map<FacetValue, { value: FacetValue; code: number; lastRow: number }>();
  const { values: codes, starts } = readRowValues(rows, field, (written, position) => {
    const value = toFacetValue(written);
    if (value === undefined) return undefined;
    let entry = seen.get(facetKey(value));
    if (!entry) seen.set(facetKey(value), (entry = { value, code: seen.size, lastRow: -1 }));
    if (entry.lastRow === position) return undefined;
    entry.lastRow = position;
    return entry.code;
  });
  const distinct = sortFacetValues(
    Array.from(seen.values(), ({ value }) => value),
    settings,
  );
  const placeOfCode = new Uint32Array(distinct.length);
  distinct.forEach((value, place) => (placeOfCode[seen.get(facetKey(value))!.code] = place));
  return { distinct, places: { values: new Uint32Array(codes).map((code) => placeOfCode[code]!), starts } };
}

export const facetColumn = (store: Store<unknown>, field: string, settings: Settings): FacetColumn =>
  store.built(['facet', field, settings.locale, settings.timeZone], () =>
    buildFacetColumn(store.rows, field, settings),
  );

/** How many of the chosen rows have each value. */
export function countValues({ distinct, places: { values, starts } }: FacetColumn, chosen: Bitmap): Uint32Array {
  const counts = new Uint32Array(distinct.length);
  eachStretch(starts, chosen, (from, to) => {
    for (let at = from; at < to; at++) counts[values[at]!]!++;
  });
  return counts;
}
