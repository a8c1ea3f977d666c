import { listIn } from '../base/collections.ts';
import { isDateLike } from '../base/dates.ts';
import { numberInText } from '../base/number-text.ts';
import { plainValue } from '../base/value-objects.ts';
import { isFiniteNumber, isNullish, isObject, isString, isValidDate } from '../base/values.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { distinctFacetValues } from './facet-value.ts';
import type { FacetValue, RangeBounds } from './types.ts';

function ownValue(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** The distinct values that a state selects in a facet. A lone value stands for a list of one, unless it is `null`. */
export function selectedIn(state: unknown, field: string): FacetValue[] {
  const selection = ownValue(ownValue(state, 'selected'), field);
  if (isNullish(selection)) return [];
  return distinctFacetValues(listIn(selection) ?? [selection]);
}

function readBound(given: unknown, declared: DeclaredField | undefined): number | string | undefined {
  const plain = plainValue(given);
  if (declared && !declared.isBound(plain)) return undefined;
  if (isValidDate(plain)) return plain.toISOString();
  if (!isString(plain)) return isFiniteNumber(plain) ? plain : undefined;
  if (declared) return declared.type === 'number' ? numberInText(plain) : plain;
  return isDateLike(plain) ? plain : numberInText(plain);
}

/** The bounds that a state gives a range. An end that is no number, no date and no declared value is open. */
export function boundsIn(state: unknown, field: string, declared?: DeclaredField): RangeBounds {
  const bounds = ownValue(ownValue(state, 'ranges'), field);
  return { from: readBound(ownValue(bounds, 'from'), declared), to: readBound(ownValue(bounds, 'to'), declared) };
}
