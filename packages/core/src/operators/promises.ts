import { tagOf } from '../base/collections.ts';
import { isFunction, isObject } from '../base/values.ts';
import { FilterError, located } from '../expression/errors.ts';

export const isAsyncFunction = (value: unknown): boolean => isFunction(value) && tagOf(value) === 'AsyncFunction';

export function refuseAsync(at: string): never {
  const cure = 'Await what it needs first, or pass it as a condition to filterLazyAsync.';
  throw new FilterError('INVALID_EXPRESSION', `A function${located(at)} returns a promise. ${cure}`, at);
}

/** The verdict of a user's function. A promise would count as true, whatever it comes to. */
export function settled(verdict: unknown, at: string): boolean {
  if (isObject(verdict) && isFunction(verdict.then)) refuseAsync(at);
  return verdict as boolean;
}
