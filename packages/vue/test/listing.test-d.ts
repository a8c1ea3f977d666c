import {
  useListing,
  type ListingResult,
  type ListingSource,
  type ListingState,
  type UseListingConfig,
} from '@cribble/vue';
import { computed, type ComputedRef } from 'vue';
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
  const list = useListing(
    computed(() => rows as readonly City[] | undefined),
    { facets: { country: {}, tags: {} }, ranges: ['population'] },
  );
  expectTypeOf(list.items).toEqualTypeOf<ComputedRef<City[]>>();
  expectTypeOf(list.facets.value).toHaveProperty('tags');
  expectTypeOf(list.facets.value.country[0]!.value).toEqualTypeOf<'ES' | 'MX'>();
  expectTypeOf(list.ranges.value).toHaveProperty('population');
  expectTypeOf(list.ranges.value).not.toHaveProperty('name');
  expectTypeOf(list.selected.value).toEqualTypeOf<{ country: ('ES' | 'MX')[]; tags: string[] }>();
  list.selected.value = { country: ['ES'], tags: [] };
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
  const list = useListing(
    rows,
    computed(() => ({ facets: { country: {} }, pageSize: 5 })),
  );
  list.toggle('country', 'MX');
  // @ts-expect-error not a facet of this listing
  list.toggle('tags', 'port');
});

test('the row is inferred from a source', () => {
  expectTypeOf(useListing(source, { facets: { country: {} } }).items).toEqualTypeOf<ComputedRef<City[]>>();
  expectTypeOf(useListing(computed(() => source)).items).toEqualTypeOf<ComputedRef<City[]>>();
  const list = useListing(
    (state, { signal }) => {
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return ask(state);
    },
    {
      ranges: ['population'],
    },
  );
  expectTypeOf(list.items).toEqualTypeOf<ComputedRef<City[]>>();
});

test('a wrong field in the config is an error', () => {
  // @ts-expect-error no such facet
  useListing(rows, { facets: { country: {}, contry: {} } });
  // @ts-expect-error no such range
  useListing(rows, { ranges: ['size'] });
  // @ts-expect-error no such search field
  useListing(rows, { searchFields: ['title'] });
  // @ts-expect-error no such field
  useListing(rows, { where: { size: 1 } });
  // @ts-expect-error not a facet of this listing
  useListing(rows, { facets: { country: {} }, initialState: { selected: { tags: ['port'] } } });
  const changing = computed(() => ({ facets: { country: {}, contry: {} } }));
  // @ts-expect-error no such facet, in a config that changes
  useListing(rows, changing);
});

test('a generic component can pass its config on', () => {
  const list = <T>(data: T[], config: UseListingConfig<T>) => useListing(data, config);
  expectTypeOf(list([...rows], {}).toggle).toBeCallableWith('country', 'ES');
});

test('the key is a path or a function of the row', () => {
  useListing(rows, { key: 'name' });
  useListing(rows, { key: (city) => `${city.country} ${city.name}`, facets: { country: {} } });
  // @ts-expect-error no such field
  useListing(rows, { key: 'id' });
  // @ts-expect-error an object is no key
  useListing(rows, { key: (city: City) => city });
});
