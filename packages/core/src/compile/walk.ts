import { EVERY_KEY, type Path } from '../expression/path.ts';
import { isArray, isFunction, isObject } from '../base/values.ts';

/** Sees one value at the end of a path, `undefined` where it is missing, and stops the walk by returning true. */
export type Visit = (value: unknown, inArray?: boolean) => boolean;

/** Whether a path has a `*`, or a key that a built-in prototype has. That of `Map` adds `size` to those of `Object`. */
export const needsCare = (path: Path): boolean => path.some((key) => key === EVERY_KEY || key in Map.prototype);

/** The elements of an array and of the arrays in it, however deep or cyclic. Those arrays are listed too. */
export function elementsOf(array: readonly unknown[]): readonly unknown[] {
  if (!array.some(isArray)) return array;
  const elements = new Set(array);
  for (const element of elements) if (isArray(element)) for (const inner of element) elements.add(inner);
  return [...elements];
}

/** Makes the function that says whether `visit` accepts some value that a path leads to in a row. */
export function walker(path: Path, visit: Visit): (row: unknown) => boolean {
  const isCareful = needsCare(path);
  const isIndex = path.map((segment) => /^\d+$/.test(segment!));
  // For each segment: itself, then joined with those that follow, as a key may be spelled with dots.
  const spellings: string[][] = path.map(() => []);

  /** `undefined` means that the rest of the path led nowhere. */
  const walk = (holder: unknown, at: number, inArray?: boolean): boolean | undefined => {
    if (at === path.length) return holder === undefined ? holder : !!visit(holder, inArray);
    if (!isObject(holder)) return;
    const isStar = path[at] === EVERY_KEY;
    let result;
    if (isStar || (isArray(holder) && !isIndex[at])) {
      const values = isStar ? Object.values(holder) : elementsOf(holder as unknown as unknown[]);
      let found = !values.length;
      let lacking = false;
      for (const value of values) {
        result = !isStar && isArray(value) ? false : walk(value, at + +isStar, true);
        if (result) return result;
        if (result === undefined) lacking = true;
        else found = true;
      }
      // A value that lacks the path beside one that has it is visited as missing.
      return found ? lacking && !!visit(undefined) : undefined;
    }
    for (let end = at; result === undefined && path[end] != EVERY_KEY;) {
      const key = (spellings[at]![end++] ??= path.slice(at, end).join('.'));
      const value = holder[key];
      // Own properties and the getters of classes are read. Methods and built-in members are missing.
      const isSuspect =
        isFunction(value) || (isCareful && (key in {} || holder instanceof Map || holder instanceof Set));
      if (!isSuspect || Object.hasOwn(holder, key)) result = walk(value, end, inArray);
    }
    return result;
  };
  return (row) => walk(row, 0) ?? !!visit(undefined);
}

/** Makes the function that lists the values which a path leads to in a row, leaving arrays at its end whole. */
export function valuesReader(path: Path): (row: unknown) => unknown[] {
  let values: unknown[];
  const walk = walker(path, (value) => !values.push(value));
  return (row) => {
    values = [];
    walk(row);
    return values;
  };
}
