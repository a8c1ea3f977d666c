import { isString } from '../base/values.ts';
import type { DeclaredField, Reader } from '../expression/declaration.ts';
import type { CompareSortValues } from '../expression/sort-keys.ts';
import { placeFinder } from './listed-values.ts';

type Ordering = NonNullable<Reader['ordering']>;

const ignoringCase: Ordering = (natural, _toSortValue, { locale }) => {
  const { compare } = new Intl.Collator(locale as string, { numeric: true, sensitivity: 'accent' });
  return (left, right) => (isString(left) && isString(right) ? compare(left, right) : natural(left, right));
};

/** Listed values come in their order, and the others after them. */
export function orderingOf(field: DeclaredField): Ordering | undefined {
  const usual = field.type === 'text' ? ignoringCase : undefined;
  const placeOf = placeFinder(field);
  if (!placeOf) return usual;
  return (natural, toSortValue, settings): CompareSortValues => {
    const compareUnlisted = usual?.(natural, toSortValue, settings) ?? natural;
    // Listed text that is a date has become its instant by now.
    const places = new Map(field.values!.map(({ value }, place) => [toSortValue(value), place]));
    const afterAll = field.values!.length;
    return (left, right) => {
      const leftPlace = places.get(left) ?? placeOf(left) ?? afterAll;
      const rightPlace = places.get(right) ?? placeOf(right) ?? afterAll;
      return leftPlace === afterAll && rightPlace === afterAll ? compareUnlisted(left, right) : leftPlace - rightPlace;
    };
  };
}
