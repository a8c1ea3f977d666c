import { FilterError, type FilterErrorCode } from '../expression/errors.ts';

/** Throws the error for a fault that starts at an index of the query. */
export function fail(
  position: number,
  message: string,
  code: FilterErrorCode = 'INVALID_EXPRESSION',
  field?: string,
): never {
  throw Object.assign(new FilterError(code, message, field, field), { position });
}

/** Each limit under the words that its message uses. A query within them is also within an expression's limits. */
const LIMITS = {
  characters: 10_000,
  'characters in one name, word or value': 1_000,
  conditions: 1_000,
  'levels of parentheses and negation': 20,
  'parts in one name': 64,
};

export function checkLimit(what: keyof typeof LIMITS, amount: number, position: number): void {
  const limit = LIMITS[what];
  if (amount > limit) fail(position, `The query has more than ${limit} ${what}. Shorten it.`, 'LIMIT_EXCEEDED');
}

/** The fault of a query that is too long starts at its first character beyond the limit. */
export function checkLength(query: string): void {
  checkLimit('characters', query.length, LIMITS.characters);
}
