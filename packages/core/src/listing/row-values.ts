import { elementsOf, walker } from '../compile/walk.ts';
import { splitPath } from '../expression/path.ts';
import { isArray } from '../base/values.ts';
import { lowestPosition, type Bitmap } from '../indexing/bitmap.ts';

/** Some values for each row: those of the row at `p` are `values[starts[p]]` up to `values[starts[p + 1]]`. */
export interface RowValues<Values> {
  readonly values: Values;
  readonly starts: Uint32Array;
}

/** An array and those within it. `elementsOf` would not do, as it may drop repeated elements. */
const arraysIn = (array: readonly unknown[]): (readonly unknown[])[] =>
  array.some(isArray) ? [...new Set([array, ...elementsOf(array).filter(isArray)])] : [array];

/** What `convert` makes of each row's values at a field, arrays opened. It gives `undefined` for a value to leave out. */
export function readRowValues(
  rows: readonly unknown[],
  field: string,
  convert: (value: unknown, position: number) => number | undefined,
): RowValues<number[]> {
  const values = new Array<number>(rows.length);
  const starts = new Uint32Array(rows.length + 1);
  let size = 0;
  let position = 0;
  const keep = (value: unknown): boolean => {
    const converted = isArray(value) ? undefined : convert(value, position);
    if (converted !== undefined) values[size++] = converted;
    return false;
  };
  const read = walker(splitPath(field), (value) =>
    isArray(value) ? arraysIn(value).some((array) => array.some(keep)) : keep(value),
  );
  for (; position < rows.length; position++) {
    read(rows[position]);
    starts[position + 1] = size;
  }
  values.length = size;
  return { values, starts };
}

/** Calls `visit` with the stretch of values of each run of chosen rows. */
export function eachStretch(starts: Uint32Array, chosen: Bitmap, visit: (from: number, to: number) => void): void {
  for (let word = 0; word < chosen.length; word++) {
    let bits = chosen[word]!;
    if (bits === -1) visit(starts[word * 32]!, starts[word * 32 + 32]!);
    else {
      for (; bits; bits &= bits - 1) {
        const position = lowestPosition(word, bits);
        visit(starts[position]!, starts[position + 1]!);
      }
    }
  }
}
