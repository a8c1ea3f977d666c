import { isString } from '../base/values.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { foldCase } from '../operators/patterns.ts';

/** Where a converted value stands among the listed ones, or `undefined` if it is not listed. */
export type PlaceOf = (value: unknown) => number | undefined;

/**
 * `undefined` for a field whose values keep their usual order: it lists none, or numbers that rise anyway. Text that is
 * not listed as it is takes the place of the entry that differs from it only in case.
 */
export function placeFinder({ type, values }: Pick<DeclaredField, 'type' | 'values'>): PlaceOf | undefined {
  if (!values) return undefined;
  const listed = values.map(({ value }) => value);
  const rises = (number: unknown, at: number): boolean => at === 0 || (listed[at - 1] as number) < (number as number);
  if (type === 'number' && listed.every(rises)) return undefined;

  const places = new Map<unknown, number>();
  for (const [place, value] of listed.entries()) {
    if (isString(value) && !places.has(foldCase(value))) places.set(foldCase(value), place);
  }
  const exactPlaces = new Map(listed.map((value, place) => [type === 'text' ? value : Number(value), place]));
  if (type !== 'text') {
    return (value) => (value === undefined || value === null ? undefined : exactPlaces.get(Number(value)));
  }
  return (value) => exactPlaces.get(value) ?? (isString(value) ? places.get(foldCase(value)) : undefined);
}
