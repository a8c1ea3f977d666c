import type { Settings } from '../expression/settings.ts';
import { eachRun, type Bitmap } from '../indexing/bitmap.ts';
import type { Store } from '../indexing/store.ts';
import { sortFacetValues } from './facet-entries.ts';
import { facetKey } from './facet-value.ts';
import { facetValueReader, readerOf } from './field.ts';
import { readRowValues, type RowValues } from './row-values.ts';
import type { FacetValue } from './types.ts';

export interface FacetColumn {
  /** The facet's distinct values, sorted. */
  readonly distinct: readonly FacetValue[];
  /** Where a value stands in `distinct`. */
  readonly indexOf: (value: FacetValue) => number | undefined;
  /** Each row's values as indexes into `distinct`, without repeats. */
  readonly indexes: RowValues<Uint32Array>;
}

interface SeenValue {
  readonly value: FacetValue;
  /** Numbers the values in the order in which they first occur. */
  readonly code: number;
  /** The last row that had the value, so that a row which repeats it counts once. */
  lastRow: number;
}

function buildFacetColumn(rows: readonly unknown[], field: string, settings: Settings): FacetColumn {
  const seen = new Map<FacetValue, SeenValue>();
  const toFacetValue = facetValueReader(field, settings);
  const { values: codes, starts } = readRowValues(rows, field, settings, (rowValue, position) => {
    const value = toFacetValue(rowValue);
    if (value === undefined) return undefined;
    const key = facetKey(value);
    let entry = seen.get(key);
    if (!entry) {
      entry = { value, code: seen.size, lastRow: -1 };
      seen.set(key, entry);
    }
    if (entry.lastRow === position) return undefined;
    entry.lastRow = position;
    return entry.code;
  });

  const unsorted = Array.from(seen.values(), ({ value }) => value);
  const distinct = sortFacetValues(unsorted, field, settings);
  const indexOfCode = new Uint32Array(distinct.length);
  distinct.forEach((value, index) => {
    const { code } = seen.get(facetKey(value))!;
    indexOfCode[code] = index;
  });
  const values = new Uint32Array(codes).map((code) => indexOfCode[code]!);
  return { distinct, indexOf: indexFinder(distinct), indexes: { values, starts } };
}

function indexFinder(distinct: readonly FacetValue[]): FacetColumn['indexOf'] {
  let indexes: Map<FacetValue, number> | undefined;
  return (value) => {
    indexes ??= new Map(distinct.map((known, index) => [facetKey(known), index]));
    return indexes.get(facetKey(value));
  };
}

export function facetColumn(store: Store<unknown>, field: string, settings: Settings): FacetColumn {
  const key = ['facet', field, readerOf(field, settings)?.key, settings.locale, settings.timeZone];
  return store.built(key, () => buildFacetColumn(store.rows, field, settings));
}

/** For each distinct value, how many of the given rows have it. */
export function countValues({ distinct, indexes }: FacetColumn, rows: Bitmap): Uint32Array {
  const { values, starts } = indexes;
  const counts = new Uint32Array(distinct.length);
  eachRun(rows, (fromRow, toRow) => {
    const end = starts[toRow]!;
    for (let index = starts[fromRow]!; index < end; index++) counts[values[index]!]! += 1;
  });
  return counts;
}
