import {
  injectListing,
  type ListingResult,
  type ListingSource,
  type ListingState,
  type UseListingConfig,
} from '../src/index.ts';
import { computed, type Signal } from '@angular/core';
import { expectTypeOf, test } from 'vitest';

interface City {
  name: string;
  country: 'ES' | 'MX';
  population: number;
  tags: string[];
}

declare const rows: readonly City[];
declare const source: ListingSource<City, 'country', 'population'>;
declare function ask(state: ListingState): Promise<ListingResult<City>>;

test('the row, the facets and the ranges are inferred', () => {
  const list = injectListing(
    computed(() => rows as readonly City[] | undefined),
    { facets: { country: {}, tags: {} }, ranges: ['population'] },
  );
  expectTypeOf(list.items).toEqualTypeOf<Signal<City[]>>();
  expectTypeOf(list.facets()).toHaveProperty('tags');
  expectTypeOf(list.facets().country[0]!.value).toEqualTypeOf<'ES' | 'MX'>();
  expectTypeOf(list.ranges()).toHaveProperty('population');
  expectTypeOf(list.ranges()).not.toHaveProperty('name');
  expectTypeOf(list.selected()).toEqualTypeOf<{ country: ('ES' | 'MX')[]; tags: string[] }>();
  list.toggle('country', 'ES');
  list.setRange('population', { from: 1 });
  list.setState((state) => ({ ...state, selected: { tags: ['port'] } }));
  // @ts-expect-error not a facet of this listing
  list.toggle('name', 'a');
  // @ts-expect-error not a value of this facet
  list.toggle('country', 'FR');
  // @ts-expect-error not a range of this listing
  list.setRange('name', undefined);
  // @ts-expect-error no such sort key
  list.setOrderBy('-size');
});

test('they are inferred from a config that changes', () => {
  const list = injectListing(
    rows,
    computed(() => ({ facets: { country: {} }, pageSize: 5 })),
  );
  list.toggle('country', 'MX');
  // @ts-expect-error not a facet of this listing
  list.toggle('tags', 'port');
});

test('the row is inferred from a source', () => {
  expectTypeOf(injectListing(source, { facets: { country: {} } }).items).toEqualTypeOf<Signal<City[]>>();
  expectTypeOf(injectListing(computed(() => source)).items).toEqualTypeOf<Signal<City[]>>();
  const list = injectListing(
    (state, { signal }) => {
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return ask(state);
    },
    {
      ranges: ['population'],
    },
  );
  expectTypeOf(list.items).toEqualTypeOf<Signal<City[]>>();
});

test('a wrong field in the config is an error', () => {
  // @ts-expect-error no such facet
  injectListing(rows, { facets: { country: {}, contry: {} } });
  // @ts-expect-error no such range
  injectListing(rows, { ranges: ['size'] });
  // @ts-expect-error no such search field
  injectListing(rows, { searchFields: ['title'] });
  // @ts-expect-error no such field
  injectListing(rows, { where: { size: 1 } });
  // @ts-expect-error not a facet of this listing
  injectListing(rows, { facets: { country: {} }, initialState: { selected: { tags: ['port'] } } });
  const changing = computed(() => ({ facets: { country: {}, contry: {} } }));
  // @ts-expect-error no such facet, in a config that changes
  injectListing(rows, changing);
});

test('a generic component can pass its config on', () => {
  const list = <T>(data: T[], config: UseListingConfig<T>) => injectListing(data, config);
  expectTypeOf(list([...rows], {}).toggle).toBeCallableWith('country', 'ES');
});

test('the key is a path or a function of the row', () => {
  injectListing(rows, { key: 'name' });
  injectListing(rows, { key: (city) => `${city.country} ${city.name}`, facets: { country: {} } });
  // @ts-expect-error no such field
  injectListing(rows, { key: 'id' });
  // @ts-expect-error an object is no key
  injectListing(rows, { key: (city: City) => city });
});
