import { childrenOf, type Condition } from '../expression/condition.ts';
import { FilterError, located } from '../expression/errors.ts';
import { EVERY_KEY, isIndexSegment, joinPath, type Path } from '../expression/path.ts';
import { show } from '../base/print.ts';
import { operatorOf } from '../operators/table.ts';

/** What is left of the allowed paths after following a path. An empty rest means that all below it is allowed. */
const follow = (allowed: readonly Path[], path: Path): Path[] =>
  allowed
    .filter((field) => field.every((segment, at) => at >= path.length || segment === EVERY_KEY || segment === path[at]))
    .map((field) => field.slice(path.length));

/** The allowed paths as seen from any one element of an array. A path that names one position allows no others. */
const intoElement = (allowed: readonly Path[]): Path[] =>
  allowed
    .filter((field) => !isIndexSegment(field[0]))
    .map((field) => (field[0] === EVERY_KEY ? field.slice(1) : field));

const isOpen = (rests: readonly Path[]): boolean => rests.some((rest) => rest.length === 0);

const hasLeaf = (condition: Condition): boolean => condition.kind === 'leaf' || childrenOf(condition).some(hasLeaf);

function refuse(path: Path, at: string): never {
  const field = path.length > 0 ? joinPath(path) : undefined;
  const what = field === undefined ? 'A search or test of the whole row' : `The field ${show(field)}`;
  const place = at === field ? '' : located(at);
  const message = `${what}${place} is not allowed. Name a field that policy.fields lists.`;
  throw new FilterError('NOT_ALLOWED', message, at, field);
}

/** Throws if nothing at, above or below a declared path is allowed. Such a path leaves out the positions in arrays. */
export function checkReachable(path: Path, allowed: readonly Path[], at: string): void {
  const withoutPositions = allowed.map((field) =>
    field.filter((segment) => segment !== EVERY_KEY && !isIndexSegment(segment)),
  );
  if (follow([...allowed, ...withoutPositions], path).length === 0) refuse(path, at);
}

/** Throws unless a path is one of the allowed ones or lies below one. */
export function checkPath(path: Path, allowed: readonly Path[], at: string): void {
  if (!isOpen(follow(allowed, path))) refuse(path, at);
}

/** Throws if a condition reads anything but the allowed paths. `above` is the array whose element it tests. */
export function checkFields(condition: Condition, allowed: readonly Path[], above: Path = []): void {
  if (condition.kind !== 'leaf') {
    for (const member of condition.conditions) checkFields(member, allowed, above);
    return;
  }
  const rests = follow(allowed, condition.path);
  if (isOpen(rests)) return;
  const path = [...above, ...condition.path];
  // A test of elements that has no condition on an allowed field would be a test of the array itself.
  const testsElements = operatorOf(condition).inner === 'element' && hasLeaf(condition.inner!);
  if (!testsElements || rests.length === 0) refuse(path, condition.written.at);
  checkFields(condition.inner!, intoElement(rests), path);
}
