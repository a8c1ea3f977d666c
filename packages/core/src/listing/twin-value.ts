import { numberInText } from '../base/number-text.ts';
import { isString } from '../base/values.ts';
import type { FacetValue } from './types.ts';

/**
 * The value of another type that is written alike, if there is one: `2024` for `'2024'`, and the other way round. An
 * input gives only text, and a link does not tell the two apart.
 */
export function twinOf(value: FacetValue): FacetValue | undefined {
  if (!isString(value)) return value === null ? undefined : String(value);
  if (value === 'true' || value === 'false') return value === 'true';
  const number = numberInText(value);
  if (number !== undefined && String(number) === value) return number;
  return number !== undefined && /^-?[1-9]\d*$/.test(value) ? BigInt(value) : undefined;
}

/** A selected value, or its twin if the rows have only that. */
export function valueMeant(value: FacetValue, isInRows: (value: FacetValue) => boolean): FacetValue {
  const twin = twinOf(value);
  return twin !== undefined && isInRows(twin) && !isInRows(value) ? twin : value;
}
