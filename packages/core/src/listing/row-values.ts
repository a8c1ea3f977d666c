import { isList, listIn } from '../base/collections.ts';
import { elementsOf, walkerFor } from '../compile/walk.ts';
import { splitPath } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { readerOf } from './field.ts';

/** The values of all rows in one list. Those of row `r` are `values[starts[r]]` up to `values[starts[r + 1]]`. */
export interface RowValues<Values> {
  readonly values: Values;
  readonly starts: Uint32Array;
}

type List = readonly unknown[] | ReadonlySet<unknown>;

/** A list and those nested in it. Their elements are read from each, as `elementsOf` may drop repeated ones. */
function listsIn(list: List): Iterable<List> {
  const elements = listIn(list)!;
  return elements.some(isList) ? new Set([list, ...elementsOf(elements).filter(isList)]) : [list];
}

/** Each row's values at a field, with arrays flattened. `convert` makes a number of each, or `undefined` to skip it. */
export function readRowValues(
  rows: readonly unknown[],
  field: string,
  settings: Settings,
  convert: (value: unknown, position: number) => number | undefined,
): RowValues<number[]> {
  // Most fields have one value a row, and growing an array that far is slower than filling it.
  const values = new Array<number>(rows.length);
  const starts = new Uint32Array(rows.length + 1);
  let size = 0;
  let position = 0;

  const collect = (value: unknown): void => {
    const converted = convert(value, position);
    if (converted === undefined) return;
    values[size] = converted;
    size += 1;
  };
  const collectElement = (element: unknown): void => {
    if (!isList(element)) collect(element);
  };
  const collectRow = walkerFor(splitPath(field), readerOf(field, settings), (value) => {
    if (isList(value)) {
      for (const list of listsIn(value)) list.forEach(collectElement);
    } else {
      collect(value);
    }
    return false;
  });

  for (position = 0; position < rows.length; position++) {
    collectRow(rows[position]);
    starts[position + 1] = size;
  }
  values.length = size;
  return { values, starts };
}
