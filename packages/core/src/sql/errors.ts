import type { Leaf } from '../expression/condition.ts';
import { FilterError } from '../expression/errors.ts';
import { joinPath } from '../expression/path.ts';
import { unsupported, type Sql } from './syntax/fragments.ts';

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

/** Adds the operator and the field to the error of a translation, which knows neither in full. */
export function naming({ operator, path }: Leaf, translate: () => Sql): Sql {
  try {
    return translate();
  } catch (error) {
    if (!(error instanceof FilterError)) throw error;
    const at = joinPath(path);
    // A path that the schema lacks is no fault of the operator.
    if (error.code === 'NOT_ALLOWED' && error.path === at) throw error;
    const place = `In ${SPELLINGS[operator] ?? operator}${at && ` at ${at}`}`;
    throw new FilterError(error.code, `${place}: ${error.message}`, at || error.path);
  }
}

export function refuseUserCode({ operator, operand }: Leaf): never {
  const cure = 'Say it with built-in operators';
  if (operator === 'passes') unsupported(`Your operator ${(operand as [string])[0]}`, cure);
  return unsupported(operator === 'satisfies' || operator === '$where' ? 'A function' : 'customComparator', cure);
}
