import { isList, listIn } from '../base/collections.ts';
import { isRecord } from '../base/values.ts';
import { elementsOf, hasPlainKeys, walkerFor } from '../compile/walk.ts';
import { splitPath } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { inSlices, type Steps } from '../indexing/steps.ts';
import { readerOf } from './field.ts';

export type Numbers = Uint32Array | Float64Array;

/** The values of all rows in one list. Those of row `r` are `values[starts[r]]` up to `values[starts[r + 1]]`. */
export interface RowValues<Values extends Numbers> {
  readonly values: Values;
  /** Absent where each row has exactly one value. */
  readonly starts: Uint32Array | undefined;
}

export const startOf = (starts: Uint32Array | undefined, row: number): number => (starts ? starts[row]! : row);

export type ArrayOf<Values> = new (length: number) => Values;

type List = readonly unknown[] | ReadonlySet<unknown>;

/** A list and those nested in it. Their elements are read from each, as `elementsOf` may drop repeated ones. */
function listsIn(list: List): Iterable<List> {
  const elements = listIn(list)!;
  return elements.some(isList) ? new Set([list, ...elementsOf(elements).filter(isList)]) : [list];
}

/** Each row's values at a field, with arrays flattened. `convert` makes a number of each, or `undefined` to skip it. */
export function* readRowValues<Values extends Numbers>(
  rows: readonly unknown[],
  { field, settings, Values }: { field: string; settings: Settings; Values: ArrayOf<Values> },
  convert: (value: unknown, position: number) => number | undefined,
): Steps<RowValues<Values>> {
  // Most fields have one value a row.
  let values = new Values(rows.length);
  const starts = new Uint32Array(rows.length + 1);
  let size = 0;
  let position = 0;
  let hasOneEach = true;

  const collect = (value: unknown): void => {
    const converted = convert(value, position);
    if (converted === undefined) return;
    if (size === values.length) {
      const larger = new Values(2 * size);
      larger.set(values);
      values = larger;
    }
    values[size] = converted;
    size += 1;
  };
  const collectElement = (element: unknown): void => {
    if (!isList(element)) collect(element);
  };
  const path = splitPath(field);
  const reader = readerOf(field, settings);
  const collectRow = walkerFor(path, reader, (value) => {
    if (isList(value)) {
      for (const list of listsIn(value)) list.forEach(collectElement);
    } else {
      collect(value);
    }
    return false;
  });

  const key = !reader && path.length === 1 && hasPlainKeys(path) ? path[0] : undefined;
  yield* inSlices(rows.length, (from, to) => {
    for (position = from; position < to; position++) {
      const row = rows[position];
      // The common case, text or a number in a field of the row, needs no walk.
      const value = key !== undefined && isRecord(row) ? row[key] : undefined;
      if (typeof value === 'string' || typeof value === 'number') collect(value);
      else collectRow(row);
      starts[position + 1] = size;
      hasOneEach &&= size === position + 1;
    }
  });
  return {
    values: size === values.length ? values : (values.slice(0, size) as Values),
    starts: hasOneEach ? undefined : starts,
  };
}
