import { facetKey } from '../../listing/facet-value.ts';
import { twinOf } from '../../listing/twin-value.ts';
import type { FacetValue } from '../../listing/types.ts';
import type { ValueType } from '../schema/fields.ts';

/** By field, the values that the rows under the configured `where` have. */
export type ValuesHeld = ReadonlyMap<string, ReadonlySet<FacetValue>>;

/** Whether a column can hold the twin of a selected value, as one of numbers can for `'2024'`. */
export function mayMeanTwin(value: FacetValue, kind: ValueType): boolean {
  const twin = twinOf(value);
  if (twin === undefined) return false;
  return kind === 'jsonb' || typeof facetKey(twin) === (kind === 'text' ? 'string' : kind);
}
