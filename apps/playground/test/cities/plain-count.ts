import { loadCities } from '@cribble/cities';
import type { City } from '../../src/cities/city.ts';
import { withNames } from '../../vite/names.ts';

const PAGE_SIZE = 15;

export interface Query {
  /** At most three letters, where no typo is forgiven. */
  search?: string;
  country?: string[];
  kind?: string[];
  from?: number;
  to?: number;
  page?: number;
  /** Largest first by default. */
  order?: (a: City, b: City) => number;
}

/** What the list shows. Facets hold the values that have a count or a tick. */
export interface Shown {
  summary: string;
  pager: string;
  largest: string;
  country: Record<string, string>;
  kind: Record<string, string>;
  ticked: string[];
  controls: string[];
  rows: string[][];
}

const format = (value: number) => value.toLocaleString('en');
const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ø', 'o');
const cities = withNames(loadCities()).map((city) => ({ ...city, folded: fold(city.name) }));

/** What the list should show for a query, worked out without Cribble. */
export function plainCount(query: Query): Shown {
  const { search = '', from, to, page = 1, order = (a, b) => b.population - a.population } = query;
  const found = cities.filter((city) => city.folded.includes(fold(search)));
  const matching = (ignored?: 'country' | 'kind' | 'population') =>
    found.filter(
      (city) =>
        (ignored === 'country' || (query.country?.includes(city.country) ?? true)) &&
        (ignored === 'kind' || (query.kind?.includes(city.kind) ?? true)) &&
        (ignored === 'population' || (city.population >= (from ?? 0) && city.population <= (to ?? Infinity))),
    );
  const counts = (field: 'country' | 'kind') => {
    const tally = new Map(query[field]?.map((value) => [value, 0]));
    for (const city of matching(field)) tally.set(city[field], (tally.get(city[field]) ?? 0) + 1);
    return Object.fromEntries([...tally].map(([value, count]) => [value, format(count)]));
  };

  const matches = matching().sort(order);
  const largest = matching('population').reduce((most, city) => Math.max(most, city.population), -1);
  return {
    summary: `${format(matches.length)} ${matches.length === 1 ? 'city' : 'cities'}`,
    pager: `Page ${format(page)} of ${format(Math.ceil(matches.length / PAGE_SIZE) || 1)}`,
    largest: `Largest: ${largest < 0 ? '–' : format(largest)}`,
    country: counts('country'),
    kind: counts('kind'),
    ticked: [...(query.country ?? []), ...(query.kind ?? [])].sort(),
    controls: [search, `${from ?? ''}`, `${to ?? ''}`],
    rows: matches
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
      .map((city) => [city.name, city.country, city.kind, city.population ? format(city.population) : '–']),
  };
}

/** Runs in the page: what the list shows, or `undefined` while it is absent or waiting. */
export function readList(): Shown | undefined {
  if (!document.querySelector('.results[aria-busy=false]')) return undefined;
  const all = (selector: string, within: ParentNode = document) => [...within.querySelectorAll<HTMLElement>(selector)];
  const texts = (selector: string, within?: ParentNode) => all(selector, within).map((each) => each.textContent.trim());
  const counts = (field: string) =>
    Object.fromEntries(
      all(`[aria-label=${field}] label:has(:enabled)`).map((label) => texts('span, small', label) as [string, string]),
    );
  return {
    summary: texts('.results [role=status]')[0]!,
    pager: texts('.pager p')[0]!,
    largest: texts('.range p')[0]!,
    country: counts('country'),
    kind: counts('kind'),
    ticked: texts('.facet :checked + span').sort(),
    controls: all('.search input, .range select').map((control) => (control as HTMLInputElement).value),
    rows: all('tbody tr').map((row) => texts('td', row)),
  };
}
