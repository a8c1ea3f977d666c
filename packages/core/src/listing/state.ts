import { isDateLike } from '../base/dates.ts';
import { isArray, isFiniteNumber, isNullish, isObject, isString } from '../base/values.ts';
import { facetKey, toFacetValue } from './facet-value.ts';
import type { FacetValue, RangeBounds } from './types.ts';

function ownValue(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** A lone value stands for a list of one. A lone `null` selects nothing; in a list, it selects rows without a value. */
function toList(selection: unknown): readonly unknown[] {
  if (isArray(selection)) return selection.filter((value) => value !== undefined);
  return isNullish(selection) ? [] : [selection];
}

/** The distinct values that a state selects in a facet. */
export function selectedIn(state: unknown, field: string): FacetValue[] {
  const selection = ownValue(ownValue(state, 'selected'), field);
  const distinct = new Map<FacetValue, FacetValue>();
  for (const value of toList(selection).map(toFacetValue)) {
    if (value !== undefined) distinct.set(facetKey(value), value);
  }
  return [...distinct.values()];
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
