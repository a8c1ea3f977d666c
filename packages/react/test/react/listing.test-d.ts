import { createIndex } from '@cribble/core/indexing';
import { createListing } from '@cribble/core/listing';
import { toSearchParams } from '@cribble/core/url';
import { renderHook } from '@testing-library/react';
import { useState } from 'react';
import { expectTypeOf, test } from 'vitest';
import { useListing, type ListingResult, type ListingSource, type ListingState } from '../../src/index.ts';

interface City {
  name: string;
  country: 'ES' | 'MX';
  population: number;
}

declare const cities: City[];
declare const source: ListingSource<City>;
declare function load(query: string, signal: AbortSignal): Promise<ListingResult<City>>;

test('fields, values and sort keys follow the row and the config', () => {
  renderHook(() => {
    const listing = useListing(cities as City[] | null, {
      facets: { country: {} },
      ranges: ['population'],
      initialState: { selected: { country: ['ES'] } },
      onStateChange: (state) => expectTypeOf(state.search).toEqualTypeOf<string | undefined>(),
    });
    expectTypeOf(listing.items).toEqualTypeOf<City[]>();
    expectTypeOf(listing.facets.country[0]!.value).toEqualTypeOf<'ES' | 'MX'>();
    expectTypeOf(listing.selected).toEqualTypeOf<{ country: ('ES' | 'MX')[] }>();
    listing.toggle('country', 'ES');
    listing.setRange('population', { from: 1 });
    listing.setOrderBy('-population');
    // @ts-expect-error Not a value of this field.
    listing.toggle('country', 'FR');
    // @ts-expect-error Not a facet of this config.
    listing.toggle('name', 'Madrid');
    // @ts-expect-error Not a range of this config.
    listing.setRange('name', undefined);
    // @ts-expect-error Not a field.
    listing.setOrderBy('-size');
    // @ts-expect-error Not a field.
    useListing(cities, { facets: { size: {} } });
    expectTypeOf(useListing(createIndex(cities)).items).toEqualTypeOf<City[]>();
  });
});

test('the row is inferred from a source', () => {
  renderHook(() => {
    const config = { facets: { country: {} } };
    const server = createListing(cities, config);
    const inline = useListing((state, { signal }) => load(String(toSearchParams(state, config)), signal), config);
    expectTypeOf(inline.items).toEqualTypeOf<City[]>();
    expectTypeOf(inline.facets.country[0]!.value).toEqualTypeOf<'ES' | 'MX'>();
    expectTypeOf(useListing(source, config).items).toEqualTypeOf<City[]>();
    expectTypeOf(useListing(async (state) => server.query(state), config).items).toEqualTypeOf<City[]>();
    expectTypeOf(useListing(async (state: ListingState<City>) => server.query(state)).items).toEqualTypeOf<City[]>();
    // @ts-expect-error Rows are no result.
    useListing(async (state) => [state]);
  });
});

test("the app's own state fits", () => {
  renderHook(() => {
    const [state, setState] = useState<ListingState<City>>({});
    const listing = useListing(cities, { facets: { country: {} }, state, onStateChange: setState });
    expectTypeOf(listing.toggle).parameter(0).toEqualTypeOf<'country'>();
  });
});

test('the key is a path or a function of the row', () => {
  renderHook(() => {
    useListing(cities, { key: 'name' });
    useListing(cities, { key: (city) => `${city.country} ${city.name}`, facets: { country: {} } });
    // @ts-expect-error no such field
    useListing(cities, { key: 'id' });
    // @ts-expect-error an object is no key
    useListing(cities, { key: (city: City) => city });
  });
});
