import { isMap, listIn } from '../../base/collections.ts';
import { fieldsOfMap } from '../../compile/deep.ts';
import { valuesReader, walker } from '../../compile/walk.ts';
import { checkNesting } from '../../expression/limits.ts';
import { EVERY_KEY, isIndexSegment, type Path } from '../../expression/path.ts';
import { isObject, type Fields } from '../../base/values.ts';

/** Reads one key as a path does, which sees no method or built-in member. */
type ReadKey = (holder: Fields, key: string) => unknown;

/** A key by which a path enters an object, and the rest of the path. */
interface Step {
  readonly key: string;
  readonly rest: Path;
}

/** Makes the function that builds a row's copy with only these paths. The values at their ends are not copied. */
export function keeper(paths: readonly Path[]): (row: unknown) => unknown {
  const readers = new Map<string, (holder: unknown) => unknown[]>();
  const read: ReadKey = (holder, key) => {
    if (!readers.has(key)) readers.set(key, valuesReader([key]));
    const [value] = readers.get(key)!(holder);
    return value;
  };
  return (row) => keep(row, paths, read, 0) ?? {};
}

/** The part of a value that the paths lead to, or `undefined` if they cannot enter it. */
function keep(value: unknown, paths: readonly Path[], read: ReadKey, arrayDepth: number): unknown {
  const isEndOfPath = paths.some((path) => path.length === 0);
  if (isEndOfPath || value === null) return value;
  if (!isObject(value) || paths.length === 0) return undefined;
  const list = listIn(value);
  if (list) return keepElements(list, paths, read, arrayDepth);
  return keepKeys(isMap(value) ? fieldsOfMap(value) : value, paths, read, arrayDepth);
}

function keepElements(array: readonly unknown[], paths: readonly Path[], read: ReadKey, arrayDepth: number): unknown[] {
  // An array uses up no segment of a path, so one that holds itself would be entered without end.
  checkNesting(arrayDepth, '');
  return array
    .map((element, index) => {
      const rests = paths.map((path) => restInElement(path, index)).filter((rest) => rest !== undefined);
      return rests.length > 0 ? keep(element, rests, read, arrayDepth + 1) : undefined;
    })
    .filter((element) => element !== undefined);
}

function keepKeys(holder: Fields, paths: readonly Path[], read: ReadKey, arrayDepth: number): Fields {
  const restsByKey = new Map<string, Path[]>();
  for (const path of paths) {
    for (const { key, rest } of firstSteps(holder, path, read)) {
      const rests = restsByKey.get(key) ?? [];
      rests.push(rest);
      restsByKey.set(key, rests);
    }
  }
  const entries: [string, unknown][] = [];
  for (const [key, rests] of restsByKey) {
    const kept = keep(read(holder, key), rests, read, arrayDepth);
    if (kept !== undefined) entries.push([key, kept]);
  }
  // Unlike an assignment, `fromEntries` makes `__proto__` an own key.
  return Object.fromEntries(entries);
}

/** What is left of a path inside an array's element, or `undefined` if the path names another index. */
function restInElement(path: Path, index: number): Path | undefined {
  const [first] = path;
  if (first === EVERY_KEY || first === String(index)) return path.slice(1);
  return isIndexSegment(first) ? undefined : path;
}

/** The steps by which a path enters an object: one for each key under a `*`, and otherwise one at most. */
function firstSteps(holder: Fields, path: Path, read: ReadKey): Step[] {
  if (path[0] === EVERY_KEY) return Object.keys(holder).map((key) => ({ key, rest: path.slice(1) }));

  // A key may have dots in it, so `a.b.c` may enter by `a`, `a.b` or `a.b.c`.
  const candidates: Step[] = [];
  for (let length = 1; length <= path.length && path[length - 1] !== EVERY_KEY; length++) {
    const key = path.slice(0, length).join('.');
    if (read(holder, key) !== undefined) candidates.push({ key, rest: path.slice(length) });
  }
  if (candidates.length <= 1) return candidates;

  const leadsToValue = ({ key, rest }: Step): boolean => {
    const hasValue = walker(rest, (value) => value !== undefined);
    return hasValue(read(holder, key));
  };
  return [candidates.find(leadsToValue) ?? candidates[0]!];
}
