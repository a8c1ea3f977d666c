import { isList, listIn } from '../../base/collections.ts';
import { plainValue } from '../../base/value-objects.ts';
import { isDate, isFunction, isObject } from '../../base/values.ts';
import { deepTest } from '../../compile/deep.ts';
import { elementsOf, walkerFor } from '../../compile/walk.ts';
import type { Reader } from '../../expression/declaration.ts';
import type { Path } from '../../expression/path.ts';
import { add, emptyBitmap, type Bitmap } from '../bitmap.ts';
import { codeCount, encode, type Dictionary } from './dictionary.ts';
import { groupBy, type Groups } from '../sorted.ts';
import { inSlices, type Steps, type Turn } from '../steps.ts';
import type { Store } from '../store.ts';
import type { Kept } from '../structure.ts';
import { Extras } from './extras.ts';

/** The values at one path, and for each distinct value the rows that have it. */
export interface Column {
  readonly rowCount: number;
  readonly dictionary: Dictionary;
  /** Row positions by code, rising within a code. A row stands once for each value that it has, repeats included. */
  readonly rowsByCode: Groups;
  /** The rows in which the path ends at an array. Its elements are in the dictionary. */
  readonly withArrays: Bitmap | undefined;
  /** The rows with a value that no dictionary can stand for: an object or a function. */
  readonly withObjects: Bitmap | undefined;
  /** The rows with a value object. Its plain value is in the dictionary, but it may have an equality of its own. */
  readonly withValueObjects: Bitmap | undefined;
  readonly extras: Extras;
}

/** Reads a path in every row. With a `depth`, objects at its end are opened as a search opens them. */
export function* buildColumn(
  rows: readonly unknown[],
  path: Path,
  reader: Reader | undefined,
  depth?: number,
): Steps<Column> {
  // Most paths lead to one value a row, and growing an array that far costs more than filling it.
  const values = new Array<unknown>(rows.length);
  const positions = new Array<number>(rows.length);
  let size = 0;
  let withArrays: Bitmap | undefined;
  let withObjects: Bitmap | undefined;
  let withValueObjects: Bitmap | undefined;
  let position = 0;

  const mark = (bitmap: Bitmap = emptyBitmap(rows.length)): Bitmap => {
    add(bitmap, position);
    return bitmap;
  };
  // Both visitors return false, so that the walk goes on.
  const keep = (given: unknown): boolean => {
    const value = plainValue(given);
    if (isObject(given) && value !== given) withValueObjects = mark(withValueObjects);
    if (isFunction(value) || (isObject(value) && !isDate(value))) {
      withObjects = mark(withObjects);
    } else {
      values[size] = value;
      positions[size] = position;
      size += 1;
    }
    return false;
  };
  const keepElements = (value: unknown): boolean => {
    const list = listIn(value);
    if (!list) return keep(value);
    withArrays = mark(withArrays);
    return elementsOf(list).some((element) => !isList(element) && keep(element));
  };
  const read = walkerFor(path, reader, depth === undefined ? keepElements : deepTest(keep, depth));
  yield* inSlices(rows.length, (from, to) => {
    for (position = from; position < to; position++) read(rows[position]);
  });

  values.length = size;
  const { dictionary, codes } = yield* encode(values);
  const rowsByCode = groupBy(positions, codes, codeCount(dictionary));
  return {
    rowCount: rows.length,
    dictionary,
    rowsByCode,
    withArrays,
    withObjects,
    withValueObjects,
    extras: new Extras(),
  };
}

/** With a `depth`, a column holds every value that a search finds below the path. */
interface ColumnName {
  readonly path: Path;
  readonly reader?: Reader | undefined;
  readonly depth?: number | undefined;
}

const keyOfColumn = ({ path, reader, depth }: ColumnName): unknown => ['column', path, reader?.key, depth];

/** Keeps a column up with the edits while no query needs it, if one has before. */
export function keepColumn(store: Store<unknown>, name: ColumnName, turn: Turn): void {
  const first = name.path.length > 0 ? { ...name, depth: undefined } : name;
  if (store.knows(keyOfColumn(first))) columnOf(store, name, turn);
}

/** A store's column, once it is built. */
export function columnOf(store: Store<unknown>, name: ColumnName, turn: Turn): Kept<Column> | undefined {
  const { path, reader, depth } = name;
  if (depth !== undefined && path.length > 0) {
    // Where a path ends at no object, there is nothing below it, and one column serves both uses.
    const plain = columnOf(store, { path, reader }, turn);
    if (!plain?.built.withObjects) return plain;
  }
  function* build(rows: readonly unknown[], previous: Column | undefined): Steps<Column> {
    const column = yield* buildColumn(rows, path, reader, depth);
    if (previous) yield* column.extras.buildLike(previous.extras, column);
    return column;
  }
  return store.ifBuilt({ key: keyOfColumn(name), build }, turn);
}

/** Adds the rows of the groups from `from` up to `to`. */
export function addGroups(bitmap: Bitmap, { items, starts }: Groups, from: number, to: number): void {
  const end = starts[to]!;
  for (let at = starts[from]!; at < end; at++) add(bitmap, items[at]!);
}
