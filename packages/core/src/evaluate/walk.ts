import { EVERY_KEY, type Path } from '../expression/path.ts';
import { isArray, isObject, type Fields } from '../expression/values.ts';

/** Sees one value at the end of a path, `undefined` where it is missing, and stops the walk by returning true. */
export type Visit = (value: unknown, inArray?: boolean) => boolean;

/** Walks the rest of a path. `undefined` means that the path led nowhere. */
type Step = (holder: unknown, inArray: boolean) => boolean | undefined;

/** Whether a plain read of this key could give a member of a built-in prototype that is no function. */
export const isBuiltInKey = (key: string): boolean => key in Map.prototype;

/** Reads own properties and the getters of classes. Methods and built-in members are missing. */
export function readKey(holder: Fields, key: string): unknown {
  const value = holder[key];
  const isSuspect =
    typeof value === 'function' ||
    key in Object.prototype ||
    (key === 'size' && (holder instanceof Map || holder instanceof Set));
  return isSuspect && !Object.hasOwn(holder, key) ? undefined : value;
}

/** Whether some element passes, in the array or in arrays nested in it, however deep or cyclic. */
export function someElement(array: readonly unknown[], test: (element: unknown) => boolean): boolean {
  let nested: Set<readonly unknown[]> | undefined;
  let waiting: Iterator<readonly unknown[], undefined> | undefined;
  for (let current: typeof array | undefined = array; current; current = (waiting ??= nested?.values())?.next().value) {
    for (let at = 0; at < current.length; at++) {
      const element = current[at];
      if (test(element)) return true;
      if (isArray(element)) (nested ??= new Set()).add(element);
    }
  }
  return false;
}

/** Makes the function that says whether `visit` accepts some value that a path leads to in a row. */
export function walker(path: Path, visit: Visit): (row: unknown) => boolean {
  const steps: Step[] = [];
  steps[path.length] = (value, inArray) => (value === undefined ? undefined : !!visit(value, inArray));
  for (let at = path.length - 1; at >= 0; at--) steps[at] = makeStep(path, at, steps, visit);
  return (row) => steps[0]!(row, false) ?? !!visit(undefined);
}

function makeStep(path: Path, at: number, steps: readonly Step[], visit: Visit): Step {
  const segment = path[at];
  const next = steps[at + 1]!;

  // The segment itself, then with the following ones: a key may be spelled with dots.
  const spellings: string[] = [];
  for (let end = at; end < path.length && path[end] !== EVERY_KEY; end++)
    spellings.push(path.slice(at, end + 1).join('.'));
  const isIndex = /^\d+$/.test(spellings[0]!);

  /** A value that lacks the path beside one that has it is visited as missing. */
  const inSome = (values: readonly unknown[], step: Step, flatten: boolean): boolean | undefined => {
    let found = !values.length;
    let lacking = false;
    const accepts = (value: unknown): boolean => {
      if (flatten && isArray(value)) return false;
      const result = step(value, true);
      if (result === undefined) lacking = true;
      else found = true;
      return !!result;
    };
    return (
      (flatten ? someElement(values, accepts) : values.some(accepts)) ||
      (found ? lacking && !!visit(undefined) : undefined)
    );
  };

  const step: Step = (holder, inArray) => {
    if (!isObject(holder)) return undefined;
    if (segment === EVERY_KEY) return inSome(Object.values(holder), next, false);
    if (isArray(holder) && !isIndex) return inSome(holder, step, true);
    for (let extra = 0; extra < spellings.length; extra++) {
      const result = steps[at + extra + 1]!(readKey(holder, spellings[extra]!), inArray);
      if (result !== undefined) return result;
    }
    return undefined;
  };
  return step;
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
