import { walker } from '../../compile/walk.ts';
import { FilterError } from '../../expression/errors.ts';
import { EVERY_KEY, joinPath, type Path } from '../../expression/path.ts';
import { show } from '../../base/print.ts';
import { isObject, type Fields } from '../../base/values.ts';

export type Move = readonly [target: Path, source: Path];

/** Adds to what is built so far at a place, which is never the caller's, and returns it. */
type Write = (built: unknown, from: unknown) => unknown;

/** Makes the function that builds a new row, with the value of each source at its target. */
export function renamer(moves: readonly Move[]): (row: unknown) => unknown {
  moves.forEach(([target, source], index) => {
    const lists = (path: Path): number => path.filter((segment) => segment === EVERY_KEY).length;
    if (target[0] === EVERY_KEY) refuse(target, 'has no name. Start it with one');
    if (lists(target) > lists(source)) refuse(target, 'has more [] than the path it reads. Mark the arrays in both');
    const other = moves.slice(0, index).find(([earlier]) => collide(target, earlier));
    if (other) refuse(target, `collides with ${show(joinPath(other[0]))}. Give each a place of its own`);
  });
  const writes = moves.map(([target, source]) => writer(target, source));
  return (row) => writes.reduce<unknown>((built, write) => write(built, row), {});
}

function refuse(target: Path, complaint: string): never {
  throw new FilterError('INVALID_OPTION', `The field ${show(joinPath(target))} ${complaint}.`, 'fields');
}

/** One lies within the other, or one needs an array where the other needs an object. */
function collide(one: Path, other: Path): boolean {
  const fork = one.findIndex((segment, at) => segment !== other[at]);
  return fork < 0 || fork === other.length || one[fork] === EVERY_KEY || other[fork] === EVERY_KEY;
}

/** Reads the value at a path, or the array of its values if it passes through an array or a `*`. */
function reader(path: Path): (from: unknown) => unknown {
  let values: unknown[];
  let isList: boolean;
  let isMissing: boolean;
  const walk = walker(path, (value, inArray) => {
    if (value === undefined) isMissing = true;
    else values.push(value);
    isList ||= !!inArray;
    return false;
  });
  return (from) => {
    values = [];
    isList = isMissing = false;
    walk(from);
    return isList || !(values.length || isMissing) ? values : values[0];
  };
}

function writer([key, ...rest]: Path, source: Path): Write {
  if (key === undefined) {
    const read = reader(source);
    return (_, from) => read(from);
  }
  if (key === EVERY_KEY) {
    const star = source.indexOf(EVERY_KEY);
    const read = reader(source.slice(0, star));
    const write = writer(rest, source.slice(star + 1));
    return (built, from) => {
      const elements = read(from);
      if (!isObject(elements)) return built;
      const list = (built ?? []) as unknown[];
      // An element keeps its place even if it lacks the path, so that other paths line up with it.
      Object.values(elements).forEach((element, at) => (list[at] = write(list[at], element) ?? (rest[0] ? {} : null)));
      return list;
    };
  }
  const write = writer(rest, source);
  return (built, from) => {
    const value = write(built && Object.hasOwn(built, key) ? (built as Fields)[key] : undefined, from);
    // Unlike an assignment, a computed key in a literal makes `__proto__` an own key.
    return value === undefined ? built : { ...(built as Fields), [key]: value };
  };
}
