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

/** Adds a leaf's operator and path to an error from its translation, which knows neither in full. */
export function locateError(error: FilterError, { operator, path }: Leaf): FilterError {
  const at = joinPath(path);
  // A path that the schema lacks is no fault of the operator.
  if (error.code === 'NOT_ALLOWED' && error.path === at) return error;
  const written = SPELLINGS[operator] ?? operator;
  return new FilterError(error.code, `In ${written}${located(at)}: ${error.message}`, at || error.path);
}
