import { isList, isMap, isSet, listIn } from '../base/collections.ts';
import { isArray, isFunction, isObject, type Fields } from '../base/values.ts';
import type { Reader, Visit } from '../expression/declaration.ts';
import { EVERY_KEY, isIndexSegment, type Path } from '../expression/path.ts';
import { STEPS_BEFORE_REMEMBERING } from './revisits.ts';

/** How the rest of a path fared: it led to a value that was accepted, only to rejected ones, or to none. */
type Outcome = 'accepted' | 'rejected' | 'missing';

/** Whether a prototype of objects or maps has this key. That of `Map` adds `size` to those of `Object`. */
const isBuiltInName = (segment: Path[number]): boolean => segment !== EVERY_KEY && segment in Map.prototype;

/** Whether each segment is a key that can be read from an object as it is: no `*`, and no built-in name. */
export const hasPlainKeys = (path: Path): path is readonly string[] =>
  path.every((segment) => segment !== EVERY_KEY && !isBuiltInName(segment));

/** The elements of an array and of the arrays and Sets in it, however deep or cyclic. Those lists are listed too. */
export function elementsOf(array: readonly unknown[]): readonly unknown[] {
  if (!array.some(isList)) return array;
  const elements = new Set(array);
  // A Set's loop also visits what is added on the way.
  for (const element of elements) {
    if (!isList(element)) continue;
    for (const inner of element) elements.add(inner);
  }
  return [...elements];
}

/** What `*` stands for. */
export function valuesIn(holder: object): readonly unknown[] {
  return isMap(holder) || isSet(holder) ? [...holder.values()] : Object.values(holder);
}

/** Makes the function that spells the segments from `first` to `last` as one key with dots, once for all rows. */
function keySpeller(path: Path): (first: number, last: number) => string {
  const spellings: string[][] = path.map(() => []);
  return (first, last) => {
    const known = spellings[first]!;
    known[last - first] ??= path.slice(first, last + 1).join('.');
    return known[last - first]!;
  };
}

/**
 * Makes the function that says whether `visit` accepts some value that a path leads to in a row. A list that a large or
 * cyclic row reaches many times may be walked only once.
 */
export function walker(path: Path, visit: Visit): (row: unknown) => boolean {
  const mayBeBuiltIn = !hasPlainKeys(path);
  const isIndex = path.map(isIndexSegment);
  const spellKey = keySpeller(path);
  let steps = 0;
  /** For each segment, how the lists that were walked there fared. */
  let outcomes: Map<object, Outcome>[] | undefined;

  /** Own properties and the getters of classes are data. Methods and built-in members are not. */
  function isData(holder: Fields, key: string, value: unknown): boolean {
    const mayBeMember =
      isFunction(value) ||
      (mayBeBuiltIn && (key in Object.prototype || holder instanceof Map || holder instanceof Set));
    return !mayBeMember || Object.hasOwn(holder, key);
  }

  function walk(value: unknown, at: number, inArray: boolean): Outcome {
    if (value === undefined) return 'missing';
    if (at === path.length) return visit(value, inArray) ? 'accepted' : 'rejected';
    if (!isObject(value)) return 'missing';
    if (path[at] === EVERY_KEY || (isArray(value) && !isIndex[at])) return fanOut(value, at, inArray);
    const outcome = walkKey(value, at, inArray);
    return outcome === 'missing' ? walkCollection(value, at, inArray) : outcome;
  }

  /** Sets and Maps are rare, so they are looked for only where no property led on. */
  function walkCollection(holder: object, at: number, inArray: boolean): Outcome {
    if (isSet(holder)) return isIndex[at] ? walk([...holder], at, inArray) : fanOut(holder, at, inArray);
    if (!isMap(holder)) return 'missing';
    const key = isIndex[at] && !holder.has(path[at]) ? Number(path[at]) : path[at];
    return walk(holder.get(key), at + 1, inArray);
  }

  function fanOut(holder: object, at: number, inArray: boolean): Outcome {
    if (!inArray || steps < STEPS_BEFORE_REMEMBERING) return walkAll(holder, at);
    outcomes ??= path.map(() => new Map());
    const outcome = outcomes[at]!.get(holder) ?? walkAll(holder, at);
    outcomes[at]!.set(holder, outcome);
    return outcome;
  }

  function walkAll(holder: object, at: number): Outcome {
    if (path[at] === EVERY_KEY) return walkEach(valuesIn(holder), at + 1, false);
    return walkEach(elementsOf(listIn(holder)!), at, true);
  }

  /** With `isFlattened`, the elements of the lists among the values are among them too. */
  function walkEach(values: readonly unknown[], at: number, isFlattened: boolean): Outcome {
    steps += values.length;
    let missing = 0;
    for (const value of values) {
      if (isFlattened && isList(value)) continue;
      const outcome = walk(value, at, true);
      if (outcome === 'accepted') return outcome;
      if (outcome === 'missing') missing += 1;
    }
    if (missing === 0) return 'rejected';
    if (missing === values.length) return 'missing';
    // A value that lacks the path, beside one that has it, is visited as missing.
    return visit(undefined) ? 'accepted' : 'rejected';
  }

  /** A key may have dots in it, so where a segment leads nowhere, it is tried joined with those that follow. */
  function walkKey(holder: Fields, at: number, inArray: boolean): Outcome {
    for (let last = at; last < path.length && path[last] !== EVERY_KEY; last++) {
      const key = last === at ? path[at]! : spellKey(at, last);
      const value = holder[key];
      if (!isData(holder, key, value)) continue;
      const outcome = walk(value, last + 1, inArray);
      if (outcome !== 'missing') return outcome;
    }
    return 'missing';
  }

  return (row) => {
    steps = 0;
    outcomes = undefined;
    const outcome = walk(row, 0, false);
    return outcome === 'missing' ? Boolean(visit(undefined)) : outcome === 'accepted';
  };
}

/** `walker`, or that of the path's reader if it has one. */
export function walkerFor(path: Path, reader: Reader | undefined, visit: Visit): (row: unknown) => boolean {
  return reader ? reader.walker(visit) : walker(path, visit);
}

/** Makes the function that lists the values which a path leads to in a row, leaving arrays at its end whole. */
export function valuesReader(path: Path, reader?: Reader): (row: unknown) => unknown[] {
  let values: unknown[];
  const walk = walkerFor(path, reader, (value) => {
    values.push(value);
    return false;
  });
  return (row) => {
    values = [];
    walk(row);
    return values;
  };
}
