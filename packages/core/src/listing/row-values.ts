import { isList, listIn } from '../base/collections.ts';
import { isRecord } from '../base/values.ts';
import { elementsOf, hasPlainKeys, walkerFor } from '../compile/walk.ts';
import { splitPath } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import type { Change } from '../indexing/edits/change.ts';
import { inSlices, type Steps } from '../indexing/steps.ts';
import { readerOf } from './field.ts';

type Numbers = Uint32Array | Float64Array;

/** The values of all rows in one list. Those of row `r` are `values[starts[r]]` up to `values[starts[r + 1]]`. */
export interface RowValues<Values extends Numbers> {
  readonly values: Values;
  readonly starts: Uint32Array;
}

type ArrayOf<Values> = new (length: number) => Values;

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
    }
  });
  return { values: size === values.length ? values : (values.slice(0, size) as Values), starts };
}

const valuesOfRows = ({ values, starts }: RowValues<Numbers>, from: number, count: number): Numbers =>
  values.subarray(starts[from], starts[from + count]);

/** Whether rows were only replaced, each by one with as many values. */
function fitsInPlace(old: RowValues<Numbers>, added: RowValues<Numbers>, change: Change): boolean {
  return (
    change.oldCount === change.newCount &&
    change.runs.every(({ from, to }) => from === to) &&
    change.added.every((position, at) => valuesOfRows(old, position, 1).length === valuesOfRows(added, at, 1).length)
  );
}

/** The values after a change, given those of the rows that it added. It may write to `old`. */
export function carryRowValues<Values extends Numbers>(
  old: RowValues<Values>,
  added: RowValues<Values>,
  change: Change,
): RowValues<Values> {
  if (fitsInPlace(old, added, change)) {
    change.added.forEach((position, at) => old.values.set(valuesOfRows(added, at, 1), old.starts[position]));
    return old;
  }
  const stretches = [
    ...change.runs.map((run) => ({ source: old, ...run })),
    ...change.added.map((to, from) => ({ source: added, from, to, length: 1 })),
  ].sort((left, right) => left.to - right.to);
  const size = stretches.reduce((sum, { source, from, length }) => sum + valuesOfRows(source, from, length).length, 0);
  const values = new (old.values.constructor as ArrayOf<Values>)(size);
  const starts = new Uint32Array(change.newCount + 1);
  for (const { source, from, to, length } of stretches) {
    values.set(valuesOfRows(source, from, length), starts[to]);
    const shift = starts[to]! - source.starts[from]!;
    for (let row = 1; row <= length; row++) starts[to + row] = source.starts[from + row]! + shift;
  }
  return { values, starts };
}
