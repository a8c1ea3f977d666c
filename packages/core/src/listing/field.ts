import { instantOf, isDateOnly } from '../base/dates.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isString } from '../base/values.ts';
import { isDateType, type DeclaredField, type Reader } from '../expression/declaration.ts';
import { splitPath } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { toFacetValue } from './facet-value.ts';
import type { FacetValue } from './types.ts';

export function readerOf(field: string, { fields }: Pick<Settings, 'fields'>): Reader | undefined {
  return fields?.readerFor(splitPath(field));
}

/** The declaration of a facet or a range, if it converts values. */
export function declaredField(field: string, settings: Pick<Settings, 'fields'>): DeclaredField | undefined {
  const declared = readerOf(field, settings)?.field;
  return declared?.type === 'jsonb' ? undefined : declared;
}

/** As `toFacetValue`, for the converted values of a field. A declared time has one spelling, whatever its offset. */
export function facetValueReader(field: string, settings: Settings): (value: unknown) => FacetValue | undefined {
  const type = declaredField(field, settings)?.type;
  if (!isDateType(type)) return toFacetValue;
  const zone = zoneNamed(settings.timeZone);
  return (value) => toFacetValue(isString(value) && !isDateOnly(value) ? new Date(instantOf(value, zone)) : value);
}

/** Makes the function that gives a declared facet's own form of a selected value, if its type can hold the value. */
export function selectionReader(
  field: string,
  declared: DeclaredField,
  settings: Settings,
): (selected: FacetValue) => FacetValue | undefined {
  const read = facetValueReader(field, settings);
  return (selected) => {
    if (isString(selected) && selected.trim() === '') return null;
    const value = declared.convert(selected);
    if (value === undefined) return undefined;
    // A month or a year is converted to its first day, but selects all of its days.
    const isSpan = declared.type !== 'text' && isDateOnly(value) && value !== String(selected).trim();
    return isSpan ? String(selected) : read(value);
  };
}
