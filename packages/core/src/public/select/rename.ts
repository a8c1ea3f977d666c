import { valuesIn, walker } from '../../compile/walk.ts';
import { FilterError } from '../../expression/errors.ts';
import { EVERY_KEY, joinPath, type Path } from '../../expression/path.ts';
import { show } from '../../base/print.ts';
import { isObject, type Fields } from '../../base/values.ts';

/** Where a value goes in the new row, and where it is read in the old one. */
export interface Move {
  readonly target: Path;
  readonly source: Path;
}

/**
 * Adds a value from `input` to the `output` that earlier moves built, and returns the new output. It may change
 * `output`, which is never the caller's data, since no target lies within another.
 */
type Write = (output: unknown, input: unknown) => unknown;

/** Makes the function that builds a new row, with the value of each source at its target. */
export function renamer(moves: readonly Move[]): (row: unknown) => unknown {
  moves.forEach((move, index) => checkMove(move, moves.slice(0, index)));
  const writes = moves.map(({ target, source }) => writer(target, source));
  return (row) => writes.reduce<unknown>((output, write) => write(output, row), {});
}

function refuse(target: Path, message: string): never {
  throw new FilterError('INVALID_OPTION', `The field ${show(joinPath(target))} ${message}.`, 'fields');
}

const countArrays = (path: Path): number => path.filter((segment) => segment === EVERY_KEY).length;

function checkMove({ target, source }: Move, earlier: readonly Move[]): void {
  if (target[0] === EVERY_KEY) refuse(target, 'has no name. Start it with one');
  if (countArrays(target) > countArrays(source)) {
    refuse(target, 'has more [] than the path it reads. Mark the arrays in both');
  }
  const other = earlier.find((move) => collide(target, move.target));
  if (other) refuse(target, `collides with ${show(joinPath(other.target))}. Give each a place of its own`);
}

/** Whether one target lies within the other, or needs an array where the other needs an object. */
function collide(one: Path, other: Path): boolean {
  const firstDifference = one.findIndex((segment, index) => segment !== other[index]);
  const isNested = firstDifference === -1 || firstDifference === other.length;
  return isNested || one[firstDifference] === EVERY_KEY || other[firstDifference] === EVERY_KEY;
}

/** Makes the function that reads the value at a path, or the array of its values if it crosses an array or a `*`. */
function reader(path: Path): (input: unknown) => unknown {
  let values: unknown[];
  let crossedArray: boolean;
  let isMissing: boolean;
  const walk = walker(path, (value, inArray) => {
    if (value === undefined) isMissing = true;
    else values.push(value);
    if (inArray) crossedArray = true;
    return false;
  });
  return (input) => {
    values = [];
    crossedArray = false;
    isMissing = false;
    walk(input);
    // An empty array on the way is the one case in which the walk visits nothing.
    const crossedEmptyArray = values.length === 0 && !isMissing;
    return crossedArray || crossedEmptyArray ? values : values[0];
  };
}

function writer(target: Path, source: Path): Write {
  const [key, ...rest] = target;
  if (key === EVERY_KEY) return elementsWriter(rest, source);
  if (key !== undefined) return keyWriter(key, rest, source);
  const read = reader(source);
  return (_output, input) => read(input);
}

function keyWriter(key: string, rest: Path, source: Path): Write {
  const write = writer(rest, source);
  return (output, input) => {
    const fields = output as Fields | undefined;
    const existing = fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
    const value = write(existing, input);
    // Unlike an assignment, a computed key in a literal makes `__proto__` an own key.
    return value === undefined ? output : { ...fields, [key]: value };
  };
}

/** Writes an array that has an element for each one at the source's first `[]`. `rest` is the target within each. */
function elementsWriter(rest: Path, source: Path): Write {
  const arrayAt = source.indexOf(EVERY_KEY);
  const read = reader(source.slice(0, arrayAt));
  const write = writer(rest, source.slice(arrayAt + 1));
  // An element that lacks the path still takes up its index, so that other moves into the array line up.
  const [keyInElement] = rest;
  const placeholder = (): unknown => (keyInElement ? {} : null);
  return (output, input) => {
    const elements = read(input);
    if (!isObject(elements)) return output;
    const list = (output ?? []) as unknown[];
    valuesIn(elements).forEach((element, index) => {
      list[index] = write(list[index], element) ?? placeholder();
    });
    return list;
  };
}
