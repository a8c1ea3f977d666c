import { valuesReader, walker } from '../../compile/walk.ts';
import { checkNesting } from '../../expression/limits.ts';
import { EVERY_KEY, type Path } from '../../expression/path.ts';
import { isArray, isObject, type Fields } from '../../base/values.ts';

type ReadKey = (holder: Fields, key: string) => unknown;

/** Makes the function that builds a row's copy with only these paths. The values at their ends are shared. */
export function keeper(paths: readonly Path[]): (row: unknown) => unknown {
  const readers = new Map<string, (holder: unknown) => unknown[]>();
  const read: ReadKey = (holder, key) => {
    if (!readers.has(key)) readers.set(key, valuesReader([key]));
    return readers.get(key)!(holder)[0];
  };
  return (row) => keep(row, paths, read, 0) ?? {};
}

function keep(value: unknown, paths: readonly Path[], read: ReadKey, arrays: number): unknown {
  if (value === null || paths.some((path) => !path.length)) return value;
  if (!isObject(value) || !paths.length) return undefined;
  if (isArray(value)) {
    checkNesting(arrays, '');
    return value
      .map((element, index) => {
        const rests = paths.flatMap((path) => restInElement(path, index));
        return rests.length ? keep(element, rests, read, arrays + 1) : undefined;
      })
      .filter((element) => element !== undefined);
  }
  const rests = new Map<string, Path[]>();
  for (const path of paths)
    for (const [key, rest] of firstSteps(value, path, read)) rests.set(key, [...(rests.get(key) ?? []), rest]);
  // Unlike an assignment, `fromEntries` makes `__proto__` an own key.
  return Object.fromEntries(
    [...rests]
      .map(([key, below]) => [key, keep(read(value, key), below, read, arrays)] as const)
      .filter(([, kept]) => kept !== undefined),
  );
}

function restInElement(path: Path, index: number): Path[] {
  const [first] = path;
  if (first === EVERY_KEY || first === `${index}`) return [path.slice(1)];
  return /^\d+$/.test(first!) ? [] : [path];
}

/** The keys by which a path enters an object, each with the rest of the path. A key may be spelled with dots. */
function firstSteps(holder: Fields, path: Path, read: ReadKey): (readonly [string, Path])[] {
  if (path[0] === EVERY_KEY) return Object.keys(holder).map((key) => [key, path.slice(1)]);
  const steps: (readonly [string, Path])[] = [];
  for (let end = 1; path[end - 1] != EVERY_KEY; end++) {
    const key = path.slice(0, end).join('.');
    if (read(holder, key) !== undefined) steps.push([key, path.slice(end)]);
  }
  if (steps.length < 2) return steps;
  return [steps.find(([key, rest]) => walker(rest, (found) => found !== undefined)(read(holder, key))) ?? steps[0]!];
}
