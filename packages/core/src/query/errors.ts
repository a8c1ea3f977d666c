import { FilterError, type FilterErrorCode } from '../expression/errors.ts';

/** Throws the error for a fault that starts at an index of the query. */
export function fail(
  position: number,
  message: string,
  code: FilterErrorCode = 'INVALID_EXPRESSION',
  path = '',
): never {
  throw Object.assign(new FilterError(code, message, path), { position });
}

/** Low enough that whatever is within them is also within the limits of an expression. */
const LIMITS = {
  characters: 10_000,
  'characters in one name, word or value': 1_000,
  conditions: 1_000,
  'levels of parentheses and negation': 20,
  'parts in one name': 64,
};

export function checkLimit(what: keyof typeof LIMITS, amount: number, position = LIMITS[what]): void {
  if (amount > LIMITS[what])
    fail(position, `The query has more than ${LIMITS[what]} ${what}. Shorten it.`, 'LIMIT_EXCEEDED');
}
