import type { City } from '@cribble/cities';
import { createListing, type ListingResult } from '@cribble/core/listing';
import { assertSameRows } from './measure.ts';

export const PAGE_SIZE = 24;
const COUNTRIES = ['DE', 'FR', 'US', 'JP', 'BR', 'IT', 'MX'];
const KINDS = ['PPL', 'PPLA2', 'PPLA3'] as const;

/** The ticked boxes of the two facets. */
export interface Selection {
  country: string[];
  kind: City['kind'][];
}

export type Answer = ListingResult<City, 'country' | 'kind', 'population'>;

interface AnswerByHand {
  items: City[];
  total: number;
  counts: Record<keyof Selection, Map<string, number>>;
  max: number;
}

export const selectionAt = (turn: number): Selection => ({
  country: [COUNTRIES[turn % 7]!, COUNTRIES[(turn + 3) % 7]!],
  kind: [KINDS[turn % 3]!, 'PPLC'],
});

/** By hand, the time depends most on how many matches there are to sort, so both ends are measured. */
export const SELECTIONS: Record<string, Selection> = {
  'nothing ticked': { country: [], kind: [] },
  'boxes ticked': selectionAt(0),
};

/** A listing with two facets, a range and a sorted page. */
export function listingOf(rows: Iterable<City>): (selected: Selection) => Answer {
  const { query } = createListing(rows, {
    facets: { country: { limit: 0 }, kind: { limit: 0 } },
    ranges: ['population'],
    orderBy: '-population',
    pageSize: PAGE_SIZE,
  });
  return (selected) => query({ selected });
}

/** One pass that counts two facets, finds a maximum and keeps the matches, then a sort and a slice. */
export function listByHand(cities: readonly City[], { country, kind }: Selection): AnswerByHand {
  const counts = { country: new Map<string, number>(), kind: new Map<string, number>() };
  const matches: City[] = [];
  let max = -Infinity;
  for (const city of cities) {
    const hasCountry = !country.length || country.includes(city.country);
    const hasKind = !kind.length || kind.includes(city.kind);
    if (hasKind) counts.country.set(city.country, (counts.country.get(city.country) ?? 0) + 1);
    if (hasCountry) counts.kind.set(city.kind, (counts.kind.get(city.kind) ?? 0) + 1);
    if (hasCountry && hasKind) {
      if (city.population > max) max = city.population;
      matches.push(city);
    }
  }
  const items = matches.sort((a, b) => b.population - a.population).slice(0, PAGE_SIZE);
  return { items, total: matches.length, counts, max };
}

/** Holds a listing's page, total, maximum and counts against those found by hand. */
export function assertListing(what: string, cities: readonly City[], selection: Selection, actual: Answer): void {
  const { items, total, counts, max } = listByHand(cities, selection);
  assertSameRows(`${what}, the page`, items, actual.items);
  assertSameRows(`${what}, the figures`, [total, max], [actual.total, actual.ranges.population.result.max]);
  for (const field of ['country', 'kind'] as const) {
    const listed = actual.facets[field].filter(({ count }) => count > 0);
    assertSameRows(
      `${what}, the counts of ${field}`,
      [...counts[field]].map(([value, count]) => `${value} ${count}`).sort(),
      listed.map(({ value, count }) => `${value} ${count}`).sort(),
    );
  }
}
