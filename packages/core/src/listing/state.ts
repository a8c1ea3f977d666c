import { isDateLike } from '../base/dates.ts';
import { isArray, isFiniteNumber, isNullish, isObject, isString } from '../base/values.ts';
import { distinctFacetValues } from './facet-value.ts';
import type { FacetValue, RangeBounds } from './types.ts';

function ownValue(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** The distinct values that a state selects in a facet. A lone value stands for a list of one, unless it is `null`. */
export function selectedIn(state: unknown, field: string): FacetValue[] {
  const selection = ownValue(ownValue(state, 'selected'), field);
  if (isNullish(selection)) return [];
  return distinctFacetValues(isArray(selection) ? selection : [selection]);
}

function readBound(bound: unknown): number | string | undefined {
  if (isFiniteNumber(bound)) return bound;
  if (!isDateLike(bound)) return undefined;
  return isString(bound) ? bound : bound.toISOString();
}

/** The bounds that a state gives a range. An end that is neither a number nor a date is open. */
export function boundsIn(state: unknown, field: string): RangeBounds {
  const bounds = ownValue(ownValue(state, 'ranges'), field);
  return { from: readBound(ownValue(bounds, 'from')), to: readBound(ownValue(bounds, 'to')) };
}
