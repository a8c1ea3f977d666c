import type { City } from '../cities/city.ts';
import type { Field } from '../remote/fields.ts';

export const YEARS = [2030, 2035, 2040, 2045, 2050, 2055, 2060, 2065];

export interface Forecast extends Pick<City, 'name' | 'country' | 'kind' | 'population'> {
  year: number;
}

export const FIELDS: readonly Field[] = [
  { key: 'name', title: 'City', type: 'text', search: true },
  { key: 'year', title: 'Year', type: 'number', facet: true },
  { key: 'population', title: 'Population', type: 'number', isCount: true, range: true },
  { key: 'country', title: 'Country', type: 'text', facet: true },
  { key: 'kind', title: 'Kind', type: 'text', facet: true },
];

/** A made-up row: the city grows or shrinks at a steady rate, which its id decides. */
export function forecast({ id, name, country, kind, population }: City, year: number): Forecast {
  const growth = ((id % 21) - 5) / 1000;
  return { name, country, kind, year, population: Math.round(population * (1 + growth * (year - 2025))) };
}
