import { didYouMean } from '../base/suggest.ts';
import { show } from '../base/print.ts';
import type { Leaf } from '../expression/condition.ts';
import { FilterError, located } from '../expression/errors.ts';
import { joinPath, type Path } from '../expression/path.ts';

/** Refuses something that works in memory and has no SQL. */
export function unsupported(what: string, hint: string): never {
  throw new FilterError('UNSUPPORTED', `${what} cannot be translated to SQL. ${hint}.`);
}

export function refuseUserCode(what: string): never {
  unsupported(what, 'Say it with built-in operators');
}

/** Refuses the part of a path that the schema lacks. `known` are the keys that it has there. */
export function refusePath(rest: Path, known: Iterable<string> = []): never {
  const hint = didYouMean(rest[0] ?? '*', known) || 'Add it to the columns or relations.';
  throw new FilterError('NOT_ALLOWED', `The schema has no ${show(joinPath(rest))} here. ${hint}`, joinPath(rest));
}

/** What a user may have written for a leaf, where that is not just its operator. */
const SPELLINGS: Record<string, string> = {
  $eq: '$eq or $ne',
  $in: '$in, $nin or a plain value',
  $gt: '$gt or $isAfter',
  $lt: '$lt or $isBefore',
  $regex: '$regex or $match',
  $dayOfWeek: '$dayOfWeek, $isWeekday or $isWeekend',
  msFromNow: '$recent, $upcoming or $withinTimeRange',
  matches: 'a plain string',
  hasText: 'a plain string',
  comparesTo: 'a plain value',
  satisfies: 'the condition',
  passes: 'the condition',
};

/**
 * Adds the operator, the place and the field to an error from a leaf's translation, which knows none in full. `outer`
 * leads to the array whose element the leaf tests.
 */
export function locateError(error: FilterError, { operator, path, written }: Leaf, outer: Path): FilterError {
  // The leaf of an inner condition has located it already.
  if (error.field !== undefined) return error;
  const field = joinPath([...outer, ...path]) || undefined;
  // A path that the schema lacks is no fault of the operator.
  const isAboutPath = error.code === 'NOT_ALLOWED' && error.path === written.at;
  const place = isAboutPath ? '' : `In ${SPELLINGS[operator] ?? operator}${located(written.at)}: `;
  return new FilterError(error.code, place + error.message, written.at, field);
}

/** Adds the field to an error about a facet, a range or a sort key. */
export function locateAtField(error: FilterError, path: Path): FilterError {
  return new FilterError(error.code, error.message, error.path || joinPath(path), joinPath(path));
}
