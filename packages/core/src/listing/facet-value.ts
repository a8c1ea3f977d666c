import { plainValue } from '../base/value-objects.ts';
import { isNullish, isString, isValidDate } from '../base/values.ts';
import type { FacetValue } from './types.ts';

/** A value as a facet lists it, or `undefined` for one that it cannot list: an object, `NaN`, an invalid date. */
export function toFacetValue(given: unknown): FacetValue | undefined {
  const value = plainValue(given);
  if (isNullish(value)) return null;
  if (isString(value) || typeof value === 'boolean' || typeof value === 'bigint') return value;
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value + 0;
  return isValidDate(value) ? value.toISOString() : undefined;
}

/** A key that is the same for values which a facet counts as one, such as `1` and `1n`. */
export function facetKey(value: FacetValue): FacetValue {
  if (typeof value !== 'bigint') return value;
  const number = Number(value);
  const isExact = Number.isFinite(number) && BigInt(number) === value;
  return isExact ? number : value;
}

/** The distinct facet values in a list. `undefined`, and what a facet cannot list, is left out. */
export function distinctFacetValues(values: readonly unknown[]): FacetValue[] {
  const distinct = new Map<FacetValue, FacetValue>();
  for (const given of values) {
    const value = given === undefined ? undefined : toFacetValue(given);
    if (value !== undefined) distinct.set(facetKey(value), value);
  }
  return [...distinct.values()];
}
