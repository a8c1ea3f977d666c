import { formatLocation, formatPopulation, LOCALE } from './format.ts';
import type { CityRow } from './load.ts';

export const PAGE_SIZE = 15;

/** `delay` is the milliseconds between the last change of a control and the scan. */
export const LIST_OPTIONS = { pageSize: PAGE_SIZE, delay: 150, locale: LOCALE };

export interface Sort {
  field: 'name' | 'countryName' | 'kindName' | 'population';
  direction: 'asc' | 'desc';
}

export interface Column {
  /** Also the class of the column's cells. */
  id: string;
  title: string;
  text: (city: CityRow) => string;
  /** The order that a first click on the heading gives. Without it the column does not sort. */
  sort?: Sort;
}

export const DEFAULT_SORT: Sort = { field: 'population', direction: 'desc' };

export const COLUMNS: readonly Column[] = [
  { id: 'name', title: 'City', text: (city) => city.name, sort: { field: 'name', direction: 'asc' } },
  {
    id: 'country',
    title: 'Country',
    text: (city) => city.countryName,
    sort: { field: 'countryName', direction: 'asc' },
  },
  { id: 'kind', title: 'Kind', text: (city) => city.kindName, sort: { field: 'kindName', direction: 'asc' } },
  { id: 'population', title: 'Population', text: (city) => formatPopulation(city.population), sort: DEFAULT_SORT },
  { id: 'location', title: 'Location', text: (city) => formatLocation(city.location) },
];

/** The order after a click on a heading: a second click turns it round. */
export function nextSort(current: Sort, column: Column): Sort {
  const clicked = column.sort ?? current;
  if (current.field !== clicked.field) return clicked;
  return { field: current.field, direction: current.direction === 'asc' ? 'desc' : 'asc' };
}

/** The `aria-sort` of a column's heading. */
export function ariaSort(column: Column, sort: Sort): 'ascending' | 'descending' | undefined {
  if (column.sort?.field !== sort.field) return undefined;
  return sort.direction === 'asc' ? 'ascending' : 'descending';
}
