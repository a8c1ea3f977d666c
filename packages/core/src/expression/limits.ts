import { FilterError, located } from './errors.ts';

export const MAX_NESTING = 64;

function check(amount: number, limit: number, what: string, hint: string, at: string): void {
  if (amount > limit) throw new FilterError('LIMIT_EXCEEDED', `More than ${limit} ${what}${located(at)}. ${hint}.`, at);
}

/** A caller that counts levels in its own way may tolerate more. The message always names an expression's limit. */
export function checkNesting(depth: number, at: string, tolerated = MAX_NESTING): void {
  if (depth > tolerated) check(depth, MAX_NESTING, 'levels', 'Flatten it or end its cycle', at);
}

export const checkConditionCount = (count: number, at: string): void =>
  check(count, 10_000, 'conditions', 'Put values in one $in', at);

/** An operand that holds one object many times is small in memory, but huge once it is copied or compared. */
export const checkObjectCount = (count: number, at: string): void =>
  check(count, 100_000, 'objects', 'Compare their ids', at);

export const checkPatternLength = (text: string, at: string): void =>
  check(text.length, 10_000, 'characters', 'Shorten it', at);
